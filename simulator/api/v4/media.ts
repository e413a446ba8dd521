import * as z from "zod/mini";
import { ownedMedia } from "../../state/access";
import { INSTALLS } from "../../state/hardware";
import {
  abortDownload,
  addMedia,
  deleteMedia,
  downloadAgain,
  mediaOf,
  probe,
  sharedMedia,
  shareMedia,
} from "../../state/media";
import type { Media } from "../../state/types";
import { allowedInput, bodyOf, ids } from "../input";
import { allowedWithNames } from "../people";
import { type ApiRoute, forAdvanced, forUser, type RouteContext } from "../route";
import { ownerNames, without } from "../shapes/common";
import { mediaFields, mediaUsers, progressOf } from "../shapes/media";
import { created, deleted, noContent } from "./replies";
import { description, name } from "./schemas";
import { sharingChanges, sharingOf } from "./sharing";

const newMedia = z.object({
  name,
  description: z._default(description, ""),
  kind: z.enum(["iso", "floppy", "qcow2"]),
  url: z.string().check(z.minLength(1), z.maxLength(2083)),
  allowed: allowedInput,
  hypervisors_pools: ids,
});

function onMedia(line: string, handle: (call: RouteContext, media: Media) => unknown): ApiRoute {
  return forAdvanced(line, (call, id) => handle(call, ownedMedia(call.world, call.user, id)));
}

export const mediaRoutes: ApiRoute[] = [
  forUser("GET /items/media", ({ world, user }) => ({
    media: mediaOf(world, user)
      .filter(({ state }) => state !== "deleted")
      .map((media) => ({
        ...mediaFields(world, media),
        url_web: media.url,
        url_isard: false,
        progress: progressOf(media),
        icon: "fa-circle-o",
        editable: true,
      })),
  })),
  forUser("GET /items/media/get-shared", ({ world, user }) => ({
    media: sharedMedia(world, user).map((media) => {
      const { user_name, ...place } = ownerNames(world, media.userId);
      const owner = { id: media.userId, name: user_name };
      return {
        ...without(mediaFields(world, media), "group", "category"),
        ...place,
        user: owner,
        progress: progressOf(media),
      };
    }),
  })),
  forAdvanced("GET /items/media/installs", () => ({ installs: INSTALLS })),
  forAdvanced("POST /item/media", async (call) => {
    const order = bodyOf(call, newMedia);
    return created({ id: addMedia(call.world, call.user, order, await probe(call.world, order.url)).id });
  }),
  onMedia("GET /item/media/:id", ({ world }, media) => ({
    ...mediaFields(world, media),
    allowed: media.allowed,
    username: world.users.require(media.userId).username,
  })),
  onMedia("GET /item/media/:id/get-desktops", ({ world }, media) => mediaUsers(world, media)),
  onMedia("GET /item/media/:id/get-allowed", (call, { allowed }) => sharingOf(call, allowed)),
  onMedia("PUT /item/media/:id/update-allowed", (call, { id, allowed }) => ({
    id: call.world.media.update(id, { allowed: { ...allowed, ...sharingChanges(call) } }).id,
  })),
  forUser("POST /item/allowed/table/media", (call) => {
    const { id } = bodyOf(call, z.object({ id: z.string() }));
    return allowedWithNames(call.world, ownedMedia(call.world, call.user, id).allowed);
  }),
  forUser("POST /item/allowed/update/media", (call) => {
    const { id, allowed } = bodyOf(call, z.object({ id: z.string(), allowed: allowedInput }));
    shareMedia(call.world, ownedMedia(call.world, call.user, id), allowed);
    return noContent();
  }),
  onMedia("PUT /item/media/:id/abort", ({ world }, media) => {
    abortDownload(world, media);
    return { id: media.id };
  }),
  onMedia("PUT /item/media/:id/download", async ({ world }, media) => {
    await downloadAgain(world, media);
    return { id: media.id };
  }),
  onMedia("DELETE /item/media/:id", ({ world }, media) => {
    deleteMedia(world, media);
    return deleted(false);
  }),
];
