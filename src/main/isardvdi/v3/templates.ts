import { randomUUID } from "node:crypto";
import type { TemplateApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { asStrings } from "../json";
import { readSettings } from "../parsers/desktops";
import { readDependents, readTemplate } from "../parsers/templates";
import { readAudience, readBroadAudience } from "../parsers/users";
import { SHARED_WITH_NOBODY, sharingBody } from "../request-bodies";
import { fetchDomainInfo, v3EditDomain } from "./desktop-settings";

export function v3TemplateApi(client: ApiClient): TemplateApi {
  return {
    async usableTemplates(signal) {
      const reply = await client.get("/user/templates/allowed/all", signal);
      return reply.items().map((template) => readTemplate(template, template.editable === true));
    },
    ownTemplates: async (signal) =>
      (await client.get("/user/templates", signal)).items().map((template) => readTemplate(template, true)),
    templateSettings: async (id, signal) => readSettings(await fetchDomainInfo(client, id, signal)),
    async createTemplate({ desktopId, name, description, enabled }, signal) {
      // We choose the id, since the one in the reply is not the template's otherwise.
      const id = randomUUID();
      const body = {
        id,
        template_id: id,
        desktop_id: desktopId,
        name,
        description,
        enabled,
        allowed: SHARED_WITH_NOBODY,
      };
      await client.execute("POST", "/template", body, signal);
      return id;
    },
    async duplicateTemplate(id, duplicate, signal) {
      const body = { ...duplicate, allowed: SHARED_WITH_NOBODY };
      const reply = await client.send("POST", route`/template/duplicate/${id}`, body, signal);
      // The reply has the new id in a list.
      return reply.required(asStrings(reply.object().id)[0]);
    },
    convertTemplateToDesktop: (id, name, signal) =>
      client.execute("POST", "/template/to/desktop", { template_id: id, name }, signal),
    async editTemplate(id, { enabled, ...change }, signal) {
      if (Object.values(change).some((value) => value !== undefined)) await v3EditDomain(client, id, change, signal);
      if (enabled !== undefined) await client.execute("PUT", "/template/update", { id, enabled }, signal);
    },
    templateDependents: async (id, signal) =>
      readDependents((await client.get(route`/template/tree/${id}`, signal)).object(), id),
    deleteTemplate: (id, signal) => client.execute("DELETE", route`/template/${id}`, undefined, signal),
    async templateAudience(id, signal) {
      const allowed = (
        await client.send("POST", "/allowed/table/domains", { id }, signal, { repeatable: true })
      ).object();
      return { ...readAudience(allowed), ...readBroadAudience(allowed) };
    },
    shareTemplate: (id, audience, exclusive, signal) =>
      client.execute(
        "POST",
        "/admin/allowed/update/domains",
        { id, allowed: sharingBody(audience, exclusive) },
        signal,
      ),
  };
}
