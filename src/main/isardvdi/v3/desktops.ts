import { IsardError } from "../../../common/errors";
import type { AccessApi, DesktopApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { readBastionTarget, readDesktop, readSettings } from "../parsers/desktops";
import { bastionBody, guestBody, hardwareBody, reservablesBody } from "../request-bodies";
import { viewerCalls } from "../shared-calls";
import { domainInfo, editDomain, inheritedBody } from "./desktop-settings";

export function desktopApi(call: ApiClient): DesktopApi {
  // These GETs change state, so they go by `send`, which is never repeated.
  const stop = async (id: string, signal?: AbortSignal): Promise<unknown> =>
    (await call.send("GET", route`/desktop/stop/${id}`, undefined, signal)).row().status;

  return {
    desktops: async (signal) => (await call.read("/user/desktops", signal)).rows().map(readDesktop),
    desktopSettings: async (id, signal) => readSettings(await domainInfo(call, id, signal)),
    startDesktop: (id, signal) => call.act("GET", route`/desktop/start/${id}`, undefined, signal),
    async stopDesktop(id, signal) {
      await stop(id, signal);
    },
    async forceStopDesktop(id, signal) {
      // There is no route for it: a second stop cuts the power.
      if ((await stop(id, signal)) === "Shutting-down") await stop(id, signal);
    },
    retryDesktop: (id, signal) => call.act("GET", route`/desktop/updating/${id}`, undefined, signal),
    resetDesktop: (id, signal) => call.act("POST", route`/domain/${id}/recreate_disk`, {}, signal),
    extendDesktop: (id, signal) => call.act("PUT", route`/desktop/${id}/extend-timeout`, undefined, signal),
    async createDesktop(desktop, signal) {
      const { name, description, templateId } = desktop;
      const inherited = inheritedBody(await domainInfo(call, templateId, signal), desktop);
      const body = { name, description, template_id: templateId, ...inherited };
      return (await call.send("POST", "/persistent_desktop", body, signal)).id();
    },
    async createTemporaryDesktop(templateId, signal) {
      return (await call.send("POST", "/nonpersistent", undefined, signal, { form: { template: templateId } })).id();
    },
    async createDesktopFromMedia(desktop, signal) {
      const { hardware } = desktop;
      const body = {
        name: desktop.name,
        description: desktop.description,
        kind: "iso",
        media_id: desktop.mediaId,
        xml_id: desktop.osProfileId,
        hardware: { ...hardwareBody(hardware), disk_size: hardware.diskGB, reservables: reservablesBody([]) },
        guest_properties: guestBody(desktop),
      };
      return (await call.send("POST", "/desktop/from/media", body, signal)).id();
    },
    editDesktop: (id, change, signal) => editDomain(call, id, change, signal),
    deleteDesktop({ id, temporary }, permanent, signal) {
      const path = temporary ? route`/nonpersistent/${id}` : route`/desktop/${id}` + (permanent ? "/permanent" : "");
      return call.act("DELETE", path, undefined, signal);
    },
  };
}

export function accessApi(call: ApiClient): AccessApi {
  return {
    ...viewerCalls(call, (id, kind) => route`/desktop/${id}/viewer/${kind}`),
    bastionTarget: async (id, signal) =>
      readBastionTarget((await call.read(route`/desktop/bastion/${id}`, signal)).row("ssh", "http")),
    saveBastionTarget: (id, target, signal) =>
      call.act("PUT", route`/desktop/bastion/${id}`, bastionBody(target), signal),
    profileKey: () => Promise.resolve(undefined),
    saveProfileKey: () => Promise.reject(new IsardError("server-too-old")),
  };
}
