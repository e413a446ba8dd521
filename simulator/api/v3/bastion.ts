import * as z from "zod/mini";
import { ownedTarget, ownedTargets, setDomains, setKeys } from "../../state/targets";
import { bodyOf } from "../input";
import { type ApiRoute, forUser } from "../route";
import { text } from "./schemas";

const target = z.object({
  domains: z._default(z.array(text()).check(z.maxLength(10)), []),
  http: z.object({
    enabled: z.boolean(),
    http_port: z.int(),
    https_port: z.int(),
    proxy_protocol: z._default(z.boolean(), false),
  }),
  ssh: z.object({ enabled: z.boolean(), port: z.int(), authorized_keys: z.array(text()) }),
});

const keys = z.object({ authorized_keys: z.array(z.string()).check(z.minLength(1)) });

export const bastionRoutes: ApiRoute[] = [
  forUser("GET /bastion_targets", ({ world, user }) => ownedTargets(world, user)),
  forUser("GET /desktop/bastion/:id", ({ world, user }, id) => ownedTarget(world, user, id)),
  forUser("PUT /desktop/bastion/:id", (call, id) => {
    const { world, user } = call;
    world.targets.update(ownedTarget(world, user, id).id, {
      ...bodyOf(call, target),
      ...(!user.maySetBastionDomains && { domains: [] }),
    });
  }),
  forUser("PUT /desktop/:id/bastion/domains", (call, id) =>
    setDomains(call.world, call.user, id, bodyOf(call, z.pick(target, { domains: true })).domains),
  ),
  forUser("PUT /desktop/:id/bastion/authorized_keys", (call, id) =>
    setKeys(call.world, ownedTarget(call.world, call.user, id), bodyOf(call, keys).authorized_keys),
  ),
];
