import * as z from "zod/mini";
import { ownedDesktop } from "../../state/access";
import { renewDirectToken } from "../../state/desktops";
import { bodyOf } from "../input";
import { type ApiRoute, forUser } from "../route";

export const directLinkRoutes: ApiRoute[] = [
  forUser("GET /desktop/jumperurl/:id", ({ world, user }, id) => ({
    jumperurl: ownedDesktop(world, user, id).directToken ?? false,
  })),
  forUser("PUT /desktop/jumperurl_reset/:id", (call, id) => {
    const { world, user } = call;
    const desktop = ownedDesktop(world, user, id);
    if (!bodyOf(call, z.object({ disabled: z.optional(z.boolean()) })).disabled)
      return renewDirectToken(world, desktop);
    return world.desktops.update(id, { directToken: null }).directToken;
  }),
];
