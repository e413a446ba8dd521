import { randomUUID } from "node:crypto";
import type { MediaApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { asNamed } from "../json";
import { mergeMedia, readMediaDesktop } from "../parsers/media";
import { readAudience, readBroadAudience } from "../parsers/users";
import { SHARED_WITH_NOBODY, sharingBody } from "../request-bodies";
import { ADD_MEDIA_TIMEOUT } from "../shared-calls";

export function v3MediaApi(client: ApiClient): MediaApi {
  return {
    async media(signal) {
      const [own, shared] = await Promise.all([client.get("/media", signal), client.get("/media_allowed", signal)]);
      return mergeMedia(own.items(), shared.items());
    },
    async addMedia(media, signal) {
      // We choose the id, since the reply has none.
      const id = randomUUID();
      await client.execute(
        "POST",
        "/media",
        { id, ...media, kind: "iso", allowed: SHARED_WITH_NOBODY },
        signal,
        ADD_MEDIA_TIMEOUT,
      );
      return id;
    },
    mediaDesktops: async (id, signal) =>
      (await client.get(route`/media/desktops/${id}`, signal)).items().map(readMediaDesktop),
    deleteMedia: (id, signal) => client.execute("DELETE", route`/media/${id}`, undefined, signal),
    abortMediaDownload: (id, signal) => client.execute("POST", route`/media/abort/${id}`, undefined, signal),
    retryMediaDownload: (id, signal) => client.execute("POST", route`/media/download/${id}`, undefined, signal),
    async mediaAudience(id, signal) {
      const allowed = (
        await client.send("POST", "/allowed/table/media", { id }, signal, { repeatable: true })
      ).object();
      return { ...readAudience(allowed), ...readBroadAudience(allowed) };
    },
    shareMedia: (id, audience, exclusive, signal) =>
      client.execute("POST", "/admin/allowed/update/media", { id, allowed: sharingBody(audience, exclusive) }, signal),
    osProfiles: async (signal) => (await client.get("/media/installs", signal)).items().map(asNamed),
  };
}
