import { IsardError } from "../../../common/errors";
import type { AccessApi, DesktopApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { asString, nullableString } from "../json";
import { readBastionTarget, readDesktop, readPicture, readSettings } from "../parsers/desktops";
import { bastionBody, guestPropertiesBody, hardwareBody, pictureBody, reservablesBody } from "../request-bodies";
import { viewerCalls } from "../shared-calls";
import { fetchDomainInfo, inheritedBody, v3EditDomain } from "./desktop-settings";

export function v3DesktopApi(client: ApiClient): DesktopApi {
  // These GETs change state, so they use `send`, which does not retry.
  const stop = async (id: string, signal?: AbortSignal): Promise<unknown> =>
    (await client.send("GET", route`/desktop/stop/${id}`, undefined, signal)).object().status;

  return {
    desktops: async (signal) => (await client.get("/user/desktops", signal)).items().map(readDesktop),
    desktopSettings: async (id, signal) => readSettings(await fetchDomainInfo(client, id, signal)),
    startDesktop: (id, signal) => client.execute("GET", route`/desktop/start/${id}`, undefined, signal),
    async stopDesktop(id, signal) {
      await stop(id, signal);
    },
    async forceStopDesktop(id, signal) {
      // Server 16 has no force-stop route, but a second stop cuts the power.
      if ((await stop(id, signal)) === "Shutting-down") await stop(id, signal);
    },
    retryDesktop: (id, signal) => client.execute("GET", route`/desktop/updating/${id}`, undefined, signal),
    resetDesktop: (id, signal) => client.execute("POST", route`/domain/${id}/recreate_disk`, {}, signal),
    extendDesktop: (id, signal) => client.execute("PUT", route`/desktop/${id}/extend-timeout`, undefined, signal),
    async createDesktop(desktop, signal) {
      const { name, description, templateId } = desktop;
      const inherited = inheritedBody(await fetchDomainInfo(client, templateId, signal), desktop);
      const body = { name, description, template_id: templateId, ...inherited };
      return (await client.send("POST", "/persistent_desktop", body, signal)).id();
    },
    async createTemporaryDesktop(templateId, signal) {
      return (await client.send("POST", "/nonpersistent", undefined, signal, { form: { template: templateId } })).id();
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
        guest_properties: guestPropertiesBody(desktop),
      };
      return (await client.send("POST", "/desktop/from/media", body, signal)).id();
    },
    editDesktop: (id, change, signal) => v3EditDomain(client, id, change, signal),
    stockPictures: async (signal) =>
      (await client.get("/images/desktops/stock", signal)).items().flatMap((image) => readPicture(image) ?? []),
    setPicture: (id, picture, signal) => v3EditDomain(client, id, { image: pictureBody(picture) }, signal),
    deleteDesktop({ id, temporary }, permanent, signal) {
      const path = temporary ? route`/nonpersistent/${id}` : route`/desktop/${id}` + (permanent ? "/permanent" : "");
      return client.execute("DELETE", path, undefined, signal);
    },
  };
}

export function v3AccessApi(client: ApiClient): AccessApi {
  return {
    ...viewerCalls(client, (id, kind) => route`/desktop/${id}/viewer/${kind}`),
    publicDesktopIds: async (signal) =>
      (await client.get("/bastion_targets", signal))
        .items()
        .filter((target) => readBastionTarget(target).http.enabled)
        .map((target) => asString(target.desktop_id)),
    bastionTarget: async (id, signal) =>
      readBastionTarget((await client.get(route`/desktop/bastion/${id}`, signal)).object("ssh", "http")),
    saveBastionTarget: (id, target, signal) =>
      client.execute("PUT", route`/desktop/bastion/${id}`, bastionBody(target), signal),
    saveBastionKeys: (id, keys, signal) =>
      client.execute("PUT", route`/desktop/${id}/bastion/authorized_keys`, { authorized_keys: keys }, signal),
    saveBastionDomains: (id, domains, signal) =>
      client.execute("PUT", route`/desktop/${id}/bastion/domains`, { domains }, signal),
    async directLinkToken(id, signal) {
      return nullableString((await client.get(route`/desktop/jumperurl/${id}`, signal)).object().jumperurl);
    },
    async makeDirectLink(id, signal) {
      const reply = await client.send("PUT", route`/desktop/jumperurl_reset/${id}`, {}, signal);
      return reply.required(nullableString(reply.value));
    },
    removeDirectLink: (id, signal) =>
      client.execute("PUT", route`/desktop/jumperurl_reset/${id}`, { disabled: true }, signal),
    profileKey: () => Promise.resolve(undefined),
    saveProfileKey: () => Promise.reject(new IsardError("server-too-old")),
  };
}
