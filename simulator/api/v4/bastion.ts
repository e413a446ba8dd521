import * as z from "zod/mini";
import { applyDeploymentBastion, ownedTarget, replaceKeys, requireBastion, setDomains } from "../../state/targets";
import type { Target } from "../../state/types";
import { bodyOf, ids } from "../input";
import { type ApiRoute, forUser, onDeployment, type RouteContext } from "../route";
import { noContent } from "./replies";
import { targetBlocks } from "./schemas";

const flag = z._default(z.boolean(), false);

/** A deployment's bastion settings. A block that is left out is turned off. */
const deploymentBastion = z.object({
  ssh: z.prefault(z.object({ enabled: flag, port: z._default(z.int(), 22) }), {}),
  http: z.prefault(
    z.object({ enabled: flag, http_port: z._default(z.int(), 80), https_port: z._default(z.int(), 443) }),
    {},
  ),
});

/** Updates a bastion target. Each block in the request replaces the stored block whole. */
export function writeTarget(
  { world, user }: RouteContext,
  desktopId: string,
  blocks: z.output<typeof targetBlocks>,
): void {
  const { id, http, ssh, domains } = ownedTarget(world, user, desktopId);
  world.targets.update(id, { http: blocks.http ?? http, ssh: blocks.ssh ?? ssh, domains: blocks.domains ?? domains });
}

function read({ world, user }: RouteContext, id: string): Target {
  return ownedTarget(world, user, id);
}

export const bastionRoutes: ApiRoute[] = [
  forUser("GET /item/desktop/:id/bastion", read),
  forUser("GET /item/desktop/:id/get-bastion", read),
  forUser("PUT /item/desktop/:id/bastion", (call, id) => {
    const blocks = bodyOf(call, targetBlocks);
    writeTarget(call, id, { ...blocks, domains: (call.user.maySetBastionDomains && blocks.domains) || [] });
    return noContent();
  }),
  forUser("PUT /item/desktop/:id/update-bastion-domains", (call, id) => {
    setDomains(call.world, call.user, id, bodyOf(call, z.object({ domains: ids.check(z.maxLength(10)) })).domains);
    return { id };
  }),
  onDeployment("GET /item/deployment/:id/bastion", ({ world, user }, { bastion }) => {
    requireBastion(world, user);
    return bastion ?? deploymentBastion.parse({});
  }),
  onDeployment("PUT /item/deployment/:id/bastion", (call, { id }) => {
    const { world, user } = call;
    requireBastion(world, user);
    const bastion = bodyOf(call, deploymentBastion);
    world.deployments.update(id, { bastion });
    for (const desktop of world.desktops.filter(({ deploymentId }) => deploymentId === id))
      applyDeploymentBastion(world, desktop, bastion);
    return noContent();
  }),
  forUser("PUT /item/desktop/:id/bastion/authorized-keys", (call, id) => {
    replaceKeys(
      call.world,
      call.user,
      read(call, id),
      bodyOf(call, z.object({ authorized_keys: ids })).authorized_keys,
    );
    return noContent();
  }),
];
