import type { MediaApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { asNamed, asObject } from "../json";
import { mergeMedia, readMediaDesktop } from "../parsers/media";
import { readAudience, readBroadAudience } from "../parsers/users";
import { SHARED_WITH_NOBODY, sharingBody } from "../request-bodies";
import { ADD_MEDIA_TIMEOUT } from "../shared-calls";

export function v4MediaApi(client: ApiClient): MediaApi {
  return {
    async media(signal) {
      const [own, shared] = await Promise.all([
        client.get("/items/media", signal),
        client.get("/items/media/get-shared", signal),
      ]);
      return mergeMedia(own.items("media"), shared.items("media"));
    },
    async addMedia(media, signal) {
      const body = { ...media, kind: "iso", allowed: SHARED_WITH_NOBODY, hypervisors_pools: ["default"] };
      return (await client.send("POST", "/item/media", body, signal, ADD_MEDIA_TIMEOUT)).id();
    },
    mediaDesktops: async (id, signal) =>
      (await client.get(route`/item/media/${id}/get-desktops`, signal)).items().map(readMediaDesktop),
    deleteMedia: (id, signal) => client.execute("DELETE", route`/item/media/${id}`, undefined, signal),
    abortMediaDownload: (id, signal) => client.execute("PUT", route`/item/media/${id}/abort`, undefined, signal),
    retryMediaDownload: (id, signal) => client.execute("PUT", route`/item/media/${id}/download`, undefined, signal),
    async mediaAudience(id, signal) {
      // The first route omits categories and roles. The second omits deleted users, so its list can read as everybody.
      const [ids, named] = await Promise.all([
        client.get(route`/item/media/${id}/get-allowed`, signal),
        client.send("POST", "/item/allowed/table/media", { id }, signal, { repeatable: true }),
      ]);
      return { ...readAudience(asObject(ids.object("selected").selected)), ...readBroadAudience(named.object()) };
    },
    shareMedia: (id, audience, exclusive, signal) =>
      client.execute("POST", "/item/allowed/update/media", { id, allowed: sharingBody(audience, exclusive) }, signal),
    osProfiles: async (signal) => (await client.get("/items/media/installs", signal)).items("installs").map(asNamed),
  };
}
