import type { TemplateApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { asObject } from "../json";
import { readDependents, readTemplate } from "../parsers/templates";
import { readAudience, readBroadAudience } from "../parsers/users";
import { SHARED_WITH_NOBODY, sharingBody } from "../request-bodies";
import { fetchSettings, v4EditDomain } from "./desktop-settings";

export function v4TemplateApi(client: ApiClient): TemplateApi {
  return {
    async usableTemplates(signal) {
      const [reply, user] = await Promise.all([
        client.get("/items/templates/allowed/all", signal),
        client.get("/item/user/get-details", signal),
      ]);
      return reply
        .items()
        .map((template) => readTemplate(template, (asObject(template.user).id ?? template.user) === user.id()));
    },
    ownTemplates: async (signal) =>
      (await client.get("/items/templates", signal)).items("templates").map((template) => readTemplate(template, true)),
    templateSettings: (id, signal) => fetchSettings(client, { kind: "template", id }, signal),
    async createTemplate({ desktopId, name, description, enabled }, signal) {
      const body = { desktop_id: desktopId, name, description, enabled, allowed: SHARED_WITH_NOBODY };
      return (await client.send("POST", "/item/template", body, signal)).id();
    },
    async duplicateTemplate(id, duplicate, signal) {
      const body = { ...duplicate, allowed: { groups: false, users: false } };
      return (await client.send("POST", route`/item/template/${id}/duplicate`, body, signal)).id();
    },
    convertTemplateToDesktop: (id, name, signal) =>
      client.execute("POST", route`/item/template/${id}/convert-to-desktop`, { name }, signal),
    async editTemplate(id, { enabled, ...change }, signal) {
      if (Object.values(change).some((value) => value !== undefined)) {
        await v4EditDomain(client, { kind: "template", id }, change, signal);
      }
      if (enabled !== undefined)
        await client.execute("PUT", route`/item/template/${id}/set-enabled`, { enabled }, signal);
    },
    templateDependents: async (id, signal) =>
      readDependents((await client.get(route`/item/template/${id}/get-tree`, signal)).object(), id),
    deleteTemplate: (id, signal) => client.execute("DELETE", route`/item/template/${id}`, undefined, signal),
    async templateAudience(id, signal) {
      // The first route omits categories and roles. The second omits deleted users, so its list can read as everybody.
      const [ids, named] = await Promise.all([
        client.get(route`/item/template/${id}/get-allowed`, signal),
        client.send("POST", "/item/allowed/table/domains", { id }, signal, { repeatable: true }),
      ]);
      return { ...readAudience(asObject(ids.object("selected").selected)), ...readBroadAudience(named.object()) };
    },
    shareTemplate: (id, audience, exclusive, signal) =>
      client.execute("POST", "/item/allowed/update/domains", { id, allowed: sharingBody(audience, exclusive) }, signal),
  };
}
