import * as z from "zod/mini";
import { ownedDesktop, ownedTemplate, usableTemplate } from "../../state/access";
import { UncaughtServerError } from "../../state/errors";
import { convertToDesktop, duplicateTemplate } from "../../state/template-conversion";
import {
  createTemplate,
  deleteTemplate,
  enableTemplate,
  shareTemplate,
  templatesOf,
  usableTemplates,
} from "../../state/templates";
import type { Template } from "../../state/types";
import { allowedInput, bodyOf } from "../input";
import { allowedWithNames } from "../people";
import { type ApiRoute, forAdvanced, forUser, type RouteContext } from "../route";
import { IMAGE, type Json } from "../shapes/common";
import { domainInfo } from "../shapes/desktops";
import { listedTemplate, templateTree } from "../shapes/templates";
import { domainDetails, editFromBody } from "./domains";
import { deleted, noContent } from "./replies";
import { description, name } from "./schemas";
import { sharingChanges, sharingOf } from "./sharing";

const newTemplate = z.object({
  desktop_id: z.string(),
  name,
  description,
  allowed: allowedInput,
  enabled: z._default(z.boolean(), true),
});

const byId = z.object({ id: z.string() });

const LISTABLE = /^(Creating|CreatingTemplate|CreatingDomain|StartingPaused|Stopped|Failed|Paused|Unknown)$/;

/** The route validates its own reply, so one template that is `Updating` after an edit fails the whole list. */
function ownTemplate({ id, name, description, enabled, state }: Template): Json {
  if (!LISTABLE.test(state)) throw new UncaughtServerError("Failed to retrieve the templates");
  return { id, name, description, image: IMAGE, enabled, status: state, progress: null };
}

function onTemplate(line: string, handle: (call: RouteContext, template: Template) => unknown): ApiRoute {
  return forAdvanced(line, (call, id) => handle(call, ownedTemplate(call.world, call.user, id)));
}

export const templateRoutes: ApiRoute[] = [
  forUser("GET /items/templates/allowed/:kind", ({ world, user }, kind) =>
    usableTemplates(world, user, kind).map((template) => {
      const listed = listedTemplate(world, user, template);
      return { ...listed, user: { id: template.userId, name: listed.user_name } };
    }),
  ),
  forAdvanced("GET /items/templates", ({ world, user }) => ({ templates: templatesOf(world, user).map(ownTemplate) })),
  forUser("GET /item/template/:id/get-details", ({ world, user }, id) => ({
    ...domainDetails(world, usableTemplate(world, user, id)),
    image: IMAGE,
  })),
  forUser("GET /item/template/:id/get-info", ({ world, user }, id) => {
    const template = usableTemplate(world, user, id);
    return { ...domainInfo(world, user, template), status: template.state };
  }),
  forAdvanced("POST /item/template", (call) => {
    const { world, user } = call;
    const order = bodyOf(call, newTemplate);
    return { id: createTemplate(world, user, ownedDesktop(world, user, order.desktop_id), order).id };
  }),
  forAdvanced("POST /item/template/:id/duplicate", (call, id) => {
    const { world, user } = call;
    const order = bodyOf(call, z.omit(newTemplate, { desktop_id: true }));
    return { id: duplicateTemplate(world, user, usableTemplate(world, user, id), order).id };
  }),
  // The server's ownership test also passes for a template that is only shared with the caller.
  forAdvanced("POST /item/template/:id/convert-to-desktop", (call, id) => {
    const template = usableTemplate(call.world, call.user, id);
    convertToDesktop(call.world, template, bodyOf(call, z.object({ name: z.nullish(name) })).name ?? template.name);
    return { id };
  }),
  onTemplate("PUT /item/template/:id/edit", editFromBody),
  onTemplate("PUT /item/template/:id/set-enabled", (call, template) => {
    const { enabled } = bodyOf(call, z.object({ enabled: z.boolean() }));
    return { id: enableTemplate(call.world, call.user, template, enabled).id };
  }),
  onTemplate("GET /item/template/:id/get-allowed", (call, { allowed }) => sharingOf(call, allowed)),
  onTemplate("PUT /item/template/:id/update-allowed", (call, template) => {
    shareTemplate(call.world, template, sharingChanges(call));
    return { id: template.id };
  }),
  forUser("POST /item/allowed/table/domains", (call) =>
    allowedWithNames(call.world, ownedTemplate(call.world, call.user, bodyOf(call, byId).id).allowed),
  ),
  forUser("POST /item/allowed/update/domains", (call) => {
    const { id, allowed } = bodyOf(call, z.extend(byId, { allowed: allowedInput }));
    shareTemplate(call.world, ownedTemplate(call.world, call.user, id), allowed);
    return noContent();
  }),
  onTemplate("GET /item/template/:id/get-tree", ({ world, user }, template) => templateTree(world, user, template)),
  onTemplate("DELETE /item/template/:id", ({ world, user }, template) =>
    deleted(deleteTemplate(world, user, template)),
  ),
];
