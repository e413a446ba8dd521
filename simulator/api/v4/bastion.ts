import * as z from "zod/mini";
import { ownedTarget, replaceKeys } from "../../state/targets";
import type { Target } from "../../state/types";
import { bodyOf, ids } from "../input";
import { type ApiRoute, forUser, type RouteContext } from "../route";
import { noContent } from "./replies";
import { targetBlocks } from "./schemas";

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
