import type { MediaApi, TemplateApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { named, row } from "../parsers/fields";
import { mergeMedia, readDependents, readMediaDesktop, readTemplate } from "../parsers/library";
import { readAudience } from "../parsers/users";
import { audienceBody, NOBODY } from "../request-bodies";
import { MEDIA_PROBE } from "../shared-calls";
import { editDomain, settingsOf } from "./desktop-settings";

export function templateApi(call: ApiClient): TemplateApi {
  return {
    async usableTemplates(signal) {
      const [reply, user] = await Promise.all([
        call.read("/items/templates/allowed/all", signal),
        call.read("/item/user/get-details", signal),
      ]);
      return reply
        .rows()
        .map((template) => readTemplate(template, (row(template.user).id ?? template.user) === user.id()));
    },
    ownTemplates: async (signal) =>
      (await call.read("/items/templates", signal)).rows("templates").map((template) => readTemplate(template, true)),
    templateSettings: (id, signal) => settingsOf(call, { kind: "template", id }, signal),
    async createTemplate({ desktopId, name, description, enabled }, signal) {
      const body = { desktop_id: desktopId, name, description, enabled, allowed: NOBODY };
      return (await call.send("POST", "/item/template", body, signal)).id();
    },
    async editTemplate(id, { enabled, ...change }, signal) {
      if (Object.values(change).some((value) => value !== undefined)) {
        await editDomain(call, { kind: "template", id }, change, signal);
      }
      if (enabled !== undefined) await call.act("PUT", route`/item/template/${id}/set-enabled`, { enabled }, signal);
    },
    templateDependents: async (id, signal) =>
      readDependents((await call.read(route`/item/template/${id}/get-tree`, signal)).row(), id),
    deleteTemplate: (id, signal) => call.act("DELETE", route`/item/template/${id}`, undefined, signal),
    templateAudience: async (id, signal) =>
      readAudience(row((await call.read(route`/item/template/${id}/get-allowed`, signal)).row("selected").selected)),
    shareTemplate: (id, audience, signal) =>
      call.act("PUT", route`/item/template/${id}/update-allowed`, audienceBody(audience), signal),
  };
}

export function mediaApi(call: ApiClient): MediaApi {
  return {
    async media(signal) {
      const [own, shared] = await Promise.all([
        call.read("/items/media", signal),
        call.read("/items/media/get-shared", signal),
      ]);
      return mergeMedia(own.rows("media"), shared.rows("media"));
    },
    async addMedia(media, signal) {
      const body = { ...media, kind: "iso", allowed: NOBODY, hypervisors_pools: ["default"] };
      return (await call.send("POST", "/item/media", body, signal, MEDIA_PROBE)).id();
    },
    mediaDesktops: async (id, signal) =>
      (await call.read(route`/item/media/${id}/get-desktops`, signal)).rows().map(readMediaDesktop),
    deleteMedia: (id, signal) => call.act("DELETE", route`/item/media/${id}`, undefined, signal),
    abortMediaDownload: (id, signal) => call.act("PUT", route`/item/media/${id}/abort`, undefined, signal),
    retryMediaDownload: (id, signal) => call.act("PUT", route`/item/media/${id}/download`, undefined, signal),
    osProfiles: async (signal) => (await call.read("/items/media/installs", signal)).rows("installs").map(named),
  };
}
