import { randomUUID } from "node:crypto";
import * as z from "zod/mini";
import { ownedMedia } from "../../state/access";
import { INSTALLS } from "../../state/hardware";
import { abortDownload, addMedia, deleteMedia, downloadAgain, mediaOf, probe, sharedMedia } from "../../state/media";
import { allowedInput, bodyOf } from "../input";
import { type ApiRoute, forAdvanced, forUser } from "../route";
import { ownerNames, without } from "../shapes/common";
import { mediaUsers, storedMedia } from "../shapes/media";
import { escapeHtml, text } from "./schemas";

const newMedia = z.object({
  id: z.optional(text(1)),
  name: text(1, 50),
  description: z._default(text(0, 255), ""),
  kind: z.string(),
  url: z.string(),
  allowed: z.optional(allowedInput),
});

export const mediaRoutes: ApiRoute[] = [
  // Deleted rows are listed too.
  forUser("GET /media", ({ world, user }) =>
    mediaOf(world, user).map((media) => ({ ...storedMedia(world, media), editable: true })),
  ),
  forUser("GET /media_allowed", ({ world, user }) =>
    sharedMedia(world, user).map((media) => ({
      ...without(storedMedia(world, media), "url-web", "url-isard"),
      ...ownerNames(world, media.userId),
      editable: false,
    })),
  ),
  forUser("GET /media/installs", () => INSTALLS),
  forAdvanced("GET /media/desktops/:id", ({ world, user }, id) => mediaUsers(world, ownedMedia(world, user, id))),
  forAdvanced("POST /media", async (call) => {
    const order = bodyOf(call, newMedia);
    addMedia(call.world, call.user, { ...order, url: escapeHtml(order.url) }, await probe(call.world, order.url));
  }),
  forAdvanced("POST /media/abort/:id", ({ world, user }, id) => abortDownload(world, ownedMedia(world, user, id))),
  forAdvanced("POST /media/download/:id", ({ world, user }, id) => downloadAgain(world, ownedMedia(world, user, id))),
  forAdvanced("DELETE /media/:id", ({ world, user }, id) => {
    const media = ownedMedia(world, user, id);
    deleteMedia(world, media);
    return media.state === "Downloaded" ? randomUUID() : null;
  }),
];
