import { randomUUID } from "node:crypto";
import type { MediaApi, TemplateApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { readSettings } from "../parsers/desktops";
import { named } from "../parsers/fields";
import { mergeMedia, readDependents, readMediaDesktop, readTemplate } from "../parsers/library";
import { readAudience } from "../parsers/users";
import { audienceBody, NOBODY } from "../request-bodies";
import { MEDIA_PROBE } from "../shared-calls";
import { domainInfo, editDomain } from "./desktop-settings";

export function templateApi(call: ApiClient): TemplateApi {
  return {
    async usableTemplates(signal) {
      const reply = await call.read("/user/templates/allowed/all", signal);
      return reply.rows().map((template) => readTemplate(template, template.editable === true));
    },
    ownTemplates: async (signal) =>
      (await call.read("/user/templates", signal)).rows().map((template) => readTemplate(template, true)),
    templateSettings: async (id, signal) => readSettings(await domainInfo(call, id, signal)),
    async createTemplate({ desktopId, name, description, enabled }, signal) {
      // The id in the reply is not the template's, unless we choose both.
      const id = randomUUID();
      const body = { id, template_id: id, desktop_id: desktopId, name, description, enabled, allowed: NOBODY };
      await call.act("POST", "/template", body, signal);
      return id;
    },
    async editTemplate(id, { enabled, ...change }, signal) {
      if (Object.values(change).some((value) => value !== undefined)) await editDomain(call, id, change, signal);
      if (enabled !== undefined) await call.act("PUT", "/template/update", { id, enabled }, signal);
    },
    templateDependents: async (id, signal) =>
      readDependents((await call.read(route`/template/tree/${id}`, signal)).row(), id),
    deleteTemplate: (id, signal) => call.act("DELETE", route`/template/${id}`, undefined, signal),
    templateAudience: async (id, signal) =>
      readAudience((await call.send("POST", "/allowed/table/domains", { id }, signal, { repeatable: true })).row()),
    shareTemplate: (id, audience, signal) =>
      call.act("POST", "/admin/allowed/update/domains", { id, allowed: audienceBody(audience) }, signal),
  };
}

export function mediaApi(call: ApiClient): MediaApi {
  return {
    async media(signal) {
      const [own, shared] = await Promise.all([call.read("/media", signal), call.read("/media_allowed", signal)]);
      return mergeMedia(own.rows(), shared.rows());
    },
    async addMedia(media, signal) {
      // The reply has no id.
      const id = randomUUID();
      await call.act("POST", "/media", { id, ...media, kind: "iso", allowed: NOBODY }, signal, MEDIA_PROBE);
      return id;
    },
    mediaDesktops: async (id, signal) =>
      (await call.read(route`/media/desktops/${id}`, signal)).rows().map(readMediaDesktop),
    deleteMedia: (id, signal) => call.act("DELETE", route`/media/${id}`, undefined, signal),
    abortMediaDownload: (id, signal) => call.act("POST", route`/media/abort/${id}`, undefined, signal),
    retryMediaDownload: (id, signal) => call.act("POST", route`/media/download/${id}`, undefined, signal),
    osProfiles: async (signal) => (await call.read("/media/installs", signal)).rows().map(named),
  };
}
