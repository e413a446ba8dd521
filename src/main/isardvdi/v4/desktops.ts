import type { AccessApi, DesktopApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { asObject, asString, nullableString } from "../json";
import { readBastionTarget, readDesktop, readPicture } from "../parsers/desktops";
import { bastionBody, guestPropertiesBody, hardwareBody, pictureBody } from "../request-bodies";
import { viewerCalls } from "../shared-calls";
import { fetchSettings, newDesktopBody, v4EditDomain } from "./desktop-settings";

const PROFILE_KEY = "/item/user/bastion-ssh-key";

export function v4DesktopApi(client: ApiClient): DesktopApi {
  const action =
    (name: string) =>
    (id: string, signal?: AbortSignal): Promise<void> =>
      client.execute("PUT", route`/item/desktop/${id}/${name}`, undefined, signal);

  return {
    desktops: async (signal) => (await client.get("/items/desktops", signal)).items("desktops").map(readDesktop),
    desktopSettings: (id, signal) => fetchSettings(client, { kind: "desktop", id }, signal),
    startDesktop: action("start"),
    stopDesktop: action("stop"),
    forceStopDesktop: action("force-stop"),
    retryDesktop: action("retry"),
    resetDesktop: action("recreate"),
    extendDesktop: action("extend-timeout"),
    createDesktop: async (desktop, signal) =>
      (await client.send("POST", "/item/desktop", await newDesktopBody(client, desktop, signal), signal)).id(),
    createTemporaryDesktop: async (templateId, signal) =>
      (await client.send("POST", "/item/desktop/new-nonpersistent", { template_id: templateId }, signal)).id(),
    async createDesktopFromMedia(desktop, signal) {
      const body = {
        name: desktop.name,
        description: desktop.description,
        kind: "iso",
        media_id: desktop.mediaId,
        os_template: desktop.osProfileId,
        hardware: { ...hardwareBody(desktop.hardware), disk_size: desktop.hardware.diskGB },
        guest_properties: guestPropertiesBody(desktop),
      };
      return (await client.send("POST", "/item/desktop/from-media", body, signal)).id();
    },
    editDesktop: (id, change, signal) => v4EditDomain(client, { kind: "desktop", id }, change, signal),
    stockPictures: async (signal) =>
      (await client.get("/images/desktops/stock", signal)).items().flatMap((image) => readPicture(image) ?? []),
    setPicture: (id, picture, signal) =>
      client.execute("PUT", route`/item/desktop/${id}/edit`, { image: pictureBody(picture) }, signal),
    deleteDesktop: ({ id }, permanent, signal) =>
      client.execute("DELETE", route`/item/desktop/${id}` + (permanent ? "?permanent=true" : ""), undefined, signal),
  };
}

export function v4AccessApi(client: ApiClient): AccessApi {
  return {
    ...viewerCalls(client, (id, kind) => route`/item/desktop/${id}/get-viewer/${kind}`),
    publicDesktopIds: async (signal) =>
      (await client.get("/items/desktops", signal))
        .items("desktops")
        .filter((desktop) => readBastionTarget(asObject(desktop.bastion_target)).http.enabled)
        .map((desktop) => asString(desktop.id)),
    bastionTarget: async (id, signal) =>
      readBastionTarget((await client.get(route`/item/desktop/${id}/get-bastion`, signal)).object("ssh", "http")),
    // Deprecated, but the only route that turns SSH on for a running desktop.
    saveBastionTarget: (id, target, signal) =>
      client.execute("PUT", route`/item/desktop/${id}/bastion`, bastionBody(target), signal),
    saveBastionKeys: (id, keys, signal) =>
      client.execute("PUT", route`/item/desktop/${id}/bastion/authorized-keys`, { authorized_keys: keys }, signal),
    saveBastionDomains: (id, domains, signal) =>
      client.execute("PUT", route`/item/desktop/${id}/update-bastion-domains`, { domains }, signal),
    async directLinkToken(id, signal) {
      return nullableString((await client.get(route`/item/desktop/${id}/get-share-link`, signal)).object().link);
    },
    async makeDirectLink(id, signal) {
      const reply = await client.send("PUT", route`/item/desktop/${id}/update-share-link`, { enabled: true }, signal);
      return reply.required(nullableString(reply.object().link));
    },
    removeDirectLink: (id, signal) =>
      client.execute("PUT", route`/item/desktop/${id}/update-share-link`, { enabled: false }, signal),
    profileKey: async (signal) => nullableString((await client.get(PROFILE_KEY, signal)).object().ssh_key),
    saveProfileKey: (key, signal) =>
      key === null
        ? client.execute("DELETE", PROFILE_KEY, undefined, signal)
        : client.execute("PUT", PROFILE_KEY, { ssh_key: key }, signal),
  };
}
