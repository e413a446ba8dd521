import * as z from "zod/mini";
import { ownedDesktop } from "../../state/access";
import { renewDirectToken } from "../../state/desktops";
import { bodyOf } from "../input";
import { type ApiRoute, forUser } from "../route";

export const directLinkRoutes: ApiRoute[] = [
  forUser("GET /item/desktop/:id/get-share-link", ({ world, user }, id) => ({
    link: ownedDesktop(world, user, id).directToken,
  })),
  // Enabling a link that is on replaces its token.
  forUser("PUT /item/desktop/:id/update-share-link", (call, id) => {
    const { world, user } = call;
    const desktop = ownedDesktop(world, user, id);
    if (bodyOf(call, z.object({ enabled: z.boolean() })).enabled) return { link: renewDirectToken(world, desktop) };
    return { link: world.desktops.update(id, { directToken: null }).directToken };
  }),
];
