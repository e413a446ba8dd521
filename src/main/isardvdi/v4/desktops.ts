import type { AccessApi, DesktopApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { readBastionTarget, readDesktop } from "../parsers/desktops";
import { optionalText } from "../parsers/fields";
import { bastionBody, guestBody, hardwareBody } from "../request-bodies";
import { viewerCalls } from "../shared-calls";
import { editDomain, newDesktopBody, settingsOf } from "./desktop-settings";

const PROFILE_KEY = "/item/user/bastion-ssh-key";

export function desktopApi(call: ApiClient): DesktopApi {
  const action =
    (name: string) =>
    (id: string, signal?: AbortSignal): Promise<void> =>
      call.act("PUT", route`/item/desktop/${id}/${name}`, undefined, signal);

  return {
    desktops: async (signal) => (await call.read("/items/desktops", signal)).rows("desktops").map(readDesktop),
    desktopSettings: (id, signal) => settingsOf(call, { kind: "desktop", id }, signal),
    startDesktop: action("start"),
    stopDesktop: action("stop"),
    forceStopDesktop: action("force-stop"),
    retryDesktop: action("retry"),
    resetDesktop: action("recreate"),
    extendDesktop: action("extend-timeout"),
    createDesktop: async (desktop, signal) =>
      (await call.send("POST", "/item/desktop", await newDesktopBody(call, desktop, signal), signal)).id(),
    createTemporaryDesktop: async (templateId, signal) =>
      (await call.send("POST", "/item/desktop/new-nonpersistent", { template_id: templateId }, signal)).id(),
    async createDesktopFromMedia(desktop, signal) {
      const body = {
        name: desktop.name,
        description: desktop.description,
        kind: "iso",
        media_id: desktop.mediaId,
        os_template: desktop.osProfileId,
        hardware: { ...hardwareBody(desktop.hardware), disk_size: desktop.hardware.diskGB },
        guest_properties: guestBody(desktop),
      };
      return (await call.send("POST", "/item/desktop/from-media", body, signal)).id();
    },
    editDesktop: (id, change, signal) => editDomain(call, { kind: "desktop", id }, change, signal),
    deleteDesktop: ({ id }, permanent, signal) =>
      call.act("DELETE", route`/item/desktop/${id}` + (permanent ? "?permanent=true" : ""), undefined, signal),
  };
}

export function accessApi(call: ApiClient): AccessApi {
  return {
    ...viewerCalls(call, (id, kind) => route`/item/desktop/${id}/get-viewer/${kind}`),
    bastionTarget: async (id, signal) =>
      readBastionTarget((await call.read(route`/item/desktop/${id}/get-bastion`, signal)).row("ssh", "http")),
    // Deprecated, but the only route that turns SSH on for a running desktop.
    saveBastionTarget: (id, target, signal) =>
      call.act("PUT", route`/item/desktop/${id}/bastion`, bastionBody(target), signal),
    profileKey: async (signal) => optionalText((await call.read(PROFILE_KEY, signal)).row().ssh_key),
    saveProfileKey: (key, signal) =>
      key === null
        ? call.act("DELETE", PROFILE_KEY, undefined, signal)
        : call.act("PUT", PROFILE_KEY, { ssh_key: key }, signal),
  };
}
