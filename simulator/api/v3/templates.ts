import { randomUUID } from "node:crypto";
import * as z from "zod/mini";
import { ownedDesktop, ownedMedia, ownedTemplate, usableTemplate } from "../../state/access";
import { UncaughtServerError } from "../../state/errors";
import { shareMedia } from "../../state/media";
import { convertToDesktop, duplicateTemplate } from "../../state/template-conversion";
import {
  createTemplate,
  deleteTemplate,
  enableTemplate,
  shareTemplate,
  templatesOf,
  usableTemplates,
} from "../../state/templates";
import { allowedInput, bodyOf } from "../input";
import { allowedWithNames } from "../people";
import { type ApiRoute, forAdvanced, forUser, type RouteContext } from "../route";
import { type Json, without } from "../shapes/common";
import { listedTemplate, storedTemplate, templateTree } from "../shapes/templates";
import { description, text } from "./schemas";

const newTemplate = z.object({
  id: z.optional(text(1)),
  template_id: z.optional(text(1)),
  name: text(1, 50),
  desktop_id: z.string(),
  description,
  enabled: z._default(z.boolean(), false),
  allowed: z.optional(allowedInput),
});

const duplicate = z.extend(z.pick(newTemplate, { name: true, description: true, enabled: true }), {
  allowed: allowedInput,
});

const byId = z.object({ id: z.string() });
const sharing = z.extend(byId, { allowed: allowedInput });

function create(call: RouteContext): Json {
  const { world, user } = call;
  const { id, template_id, name, desktop_id, description = "", enabled, allowed } = bodyOf(call, newTemplate);
  const desktop = ownedDesktop(world, user, desktop_id);
  if (!allowed) throw new UncaughtServerError("KeyError: allowed");
  createTemplate(world, user, desktop, { id: template_id, name, description, enabled, allowed });
  // This is not the template's id, unless the client sent the same id in both fields.
  return { id: id ?? randomUUID() };
}

export const templateRoutes: ApiRoute[] = [
  forUser("GET /user/templates/allowed/:kind", ({ world, user }, kind) =>
    usableTemplates(world, user, kind).map((template) => listedTemplate(world, user, template)),
  ),
  forAdvanced("GET /user/templates", ({ world, user }) =>
    templatesOf(world, user).map((template) => ({
      ...without(storedTemplate(world, template), "user", "kind", "guest_properties", "create_dict"),
      user_id: user.id,
    })),
  ),
  forAdvanced("GET /template/tree/:id", ({ world, user }, id) =>
    templateTree(world, user, ownedTemplate(world, user, id)),
  ),
  forUser("GET /template/:id", ({ world, user }, id) =>
    storedTemplate(world, world.cachedTemplates.get(usableTemplate(world, user, id).id)),
  ),
  forAdvanced("POST /template", create),
  forAdvanced("POST /template/duplicate/:id", (call, id) => {
    const { world, user } = call;
    const { description = "", ...order } = bodyOf(call, duplicate);
    return { id: [duplicateTemplate(world, user, usableTemplate(world, user, id), { ...order, description }).id] };
  }),
  forAdvanced("POST /template/to/desktop", (call) => {
    const { template_id: id, name } = bodyOf(call, z.object({ template_id: z.string(), name: text(4, 50) }));
    convertToDesktop(call.world, ownedTemplate(call.world, call.user, id), name);
    return { id, name, kind: "desktop", status: "Stopped" };
  }),
  forAdvanced("PUT /template/update", (call) => {
    const { world, user } = call;
    const { id, enabled } = bodyOf(call, z.extend(byId, { enabled: z.boolean() }));
    return storedTemplate(world, enableTemplate(world, user, ownedTemplate(world, user, id), enabled));
  }),
  forAdvanced("DELETE /template/:id", ({ world, user }, id) => {
    deleteTemplate(world, user, ownedTemplate(world, user, id));
    return id;
  }),

  forUser("POST /allowed/table/domains", (call) =>
    allowedWithNames(call.world, ownedTemplate(call.world, call.user, bodyOf(call, byId).id).allowed),
  ),
  forUser("POST /allowed/table/media", (call) =>
    allowedWithNames(call.world, ownedMedia(call.world, call.user, bodyOf(call, byId).id).allowed),
  ),
  forUser("POST /admin/allowed/update/domains", (call) => {
    const { id, allowed } = bodyOf(call, sharing);
    shareTemplate(call.world, ownedTemplate(call.world, call.user, id), allowed);
  }),
  forUser("POST /admin/allowed/update/media", (call) => {
    const { id, allowed } = bodyOf(call, sharing);
    shareMedia(call.world, ownedMedia(call.world, call.user, id), allowed);
  }),
];
