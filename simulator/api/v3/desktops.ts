import { randomUUID } from "node:crypto";
import * as z from "zod/mini";
import { formOf, multipartOf } from "../../http/request";
import { ownedDesktop, ownedDomain, usableTemplate } from "../../state/access";
import {
  beginCreation,
  blankDesktop,
  createFromTemplate,
  createTemporary,
  deleteDesktop,
  desktopsOf,
  recreateDesktop,
} from "../../state/desktops";
import { editDomain } from "../../state/edits";
import { orNotFound, ServerError } from "../../state/errors";
import { checkViewers, INSTALLS, isKnown, refuseForbiddenHardware } from "../../state/hardware";
import { setPicture } from "../../state/pictures";
import { retryDesktop, startDesktop, stopDesktop } from "../../state/power";
import { appliedQuota } from "../../state/quotas";
import { extendTimeLimit } from "../../state/time-limit";
import { bodyOf, gpusOf, guestOf, hardwareOf, pictureInput, privileged, refusePrivileged } from "../input";
import { type ApiRoute, forUser, type RouteContext } from "../route";
import { type Json, KIB_PER_GIB } from "../shapes/common";
import { desktopFields, domainInfo, v3Desktop } from "../shapes/desktops";
import { viewerReply } from "../shapes/viewers";
import { changesOf, description, guestProperties, hardwareFields, settings, text } from "./schemas";

const fromTemplate = z.extend(settings, { id: z.optional(text(1)), name: text(4, 50), template_id: z.string() });

const fromMedia = z.object({
  id: z.optional(text(1)),
  name: text(4, 50),
  description,
  media_id: z.string(),
  xml_id: z._default(z.string(), "win10Virtio"),
  hardware: z.optional(z.partial(z.object({ ...hardwareFields, disk_size: z.int().check(z.gte(1)) }))),
  guest_properties: guestProperties,
});

const edit = z.extend(settings, { name: z.optional(text(0, 50)), image: z.optional(pictureInput), ...privileged });

const ALL_VIEWERS = ["file_spice", "browser_vnc", "file_rdpgw", "file_rdpvpn", "browser_rdp"];

function createDesktop(call: RouteContext): Json {
  const { world, user } = call;
  const body = bodyOf(call, fromTemplate);
  const changes = changesOf(body);
  const template = usableTemplate(world, user, body.template_id);
  // With no `memory` the template's is compared with the quota while still in KiB, and is cut to the quota's number.
  const { quota } = appliedQuota(world, user);
  const unitMistake = quota ? quota.memory / KIB_PER_GIB : undefined;
  const hardware = {
    ...changes.hardware,
    memory: changes.hardware?.memory ?? unitMistake,
    gpus: changes.hardware?.gpus ?? [],
  };
  return { id: createFromTemplate(world, user, template, { ...changes, name: body.name, hardware }, body.id).id };
}

function createFromMedia(call: RouteContext): Json {
  const { world, user } = call;
  const { id, name, description, media_id, xml_id, hardware: input, guest_properties } = bodyOf(call, fromMedia);
  const hardware = {
    ...hardwareOf(input, gpusOf(input?.reservables)),
    bootOrder: input?.boot_order ?? ["iso"],
    interfaces: input?.interfaces ?? ["default"],
    isos: [media_id],
  };
  const changes = { name, description, hardware, viewers: ALL_VIEWERS, ...guestOf(guest_properties) };
  const desktop = blankDesktop(world, user, changes, input?.disk_size ?? 40);
  checkViewers(desktop);
  orNotFound(
    INSTALLS.find((install) => install.id === xml_id),
    "Install",
  );
  orNotFound(world.media.get(media_id), "Media");
  if (!hardware.interfaces.every((network) => isKnown("interfaces", network)))
    throw new ServerError("not_found", "Interface not found");
  refuseForbiddenHardware(world, user, desktop.hardware);
  return { id: beginCreation(world, { ...desktop, id: id ?? desktop.id }, "CreatingDiskFromScratch").id };
}

function editById(call: RouteContext, id: string): Json {
  const body = bodyOf(call, edit);
  refusePrivileged(call.user, body);
  const changes = { ...changesOf(body), name: body.name };
  editDomain(call.world, ownedDomain(call.world, call.user, id), changes, changes.hardware?.gpus ?? []);
  if (body.image) setPicture(call.world, ownedDomain(call.world, call.user, id), body.image);
  return { ...body, id };
}

function remove({ world, user }: RouteContext, id: string, permanent: boolean): void {
  deleteDesktop(world, ownedDesktop(world, user, id), permanent);
}

export const desktopRoutes: ApiRoute[] = [
  forUser("GET /user/desktops", ({ world, user }) =>
    desktopsOf(world, user)
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((desktop) => v3Desktop(world, desktop)),
  ),
  // This route does not read the viewer's password, so a running desktop looks as if it were still starting.
  forUser("GET /user/desktop/:id", ({ world, user }, id) =>
    v3Desktop(world, { ...ownedDesktop(world, user, id), screen: null, ip: null }),
  ),
  forUser("GET /domain/info/:id", ({ world, user }, id) => {
    if (world.templates.get(id)) return domainInfo(world, user, world.cachedTemplates.refresh(id));
    return domainInfo(world, user, world.cachedDesktops.refresh(ownedDesktop(world, user, id).id));
  }),

  forUser("GET /desktop/start/:id", ({ world, user }, id) => ({
    status: startDesktop(world, user, ownedDesktop(world, user, id)),
  })),
  forUser("GET /desktop/stop/:id", ({ world, user }, id) => ({
    status: stopDesktop(world, ownedDesktop(world, user, id)),
  })),
  forUser("GET /desktop/updating/:id", ({ world, user }, id) => ({
    status: retryDesktop(world, ownedDesktop(world, user, id)),
  })),
  forUser(
    "PUT /desktop/:id/extend-timeout",
    ({ world, user }, id) => desktopFields(world, extendTimeLimit(world, ownedDesktop(world, user, id))).scheduled,
  ),
  forUser("GET /desktop/:id/viewer/:kind", (call, id, kind) =>
    viewerReply(call, ownedDesktop(call.world, call.user, id), kind),
  ),

  forUser("POST /persistent_desktop", createDesktop),
  forUser("POST /desktop/from/media", createFromMedia),
  forUser("POST /nonpersistent", ({ world, user, request }) => {
    // This body is a form, not JSON.
    const templateId = (multipartOf(request) ?? formOf(request)).get("template");
    if (!templateId) throw new ServerError("bad_request", "The form names no template", "missing_required_data");
    return { id: createTemporary(world, user, usableTemplate(world, user, templateId)).id };
  }),
  forUser("PUT /domain/:id", editById),
  forUser("POST /domain/:id/recreate_disk", ({ world, user }, id) => {
    recreateDesktop(world, user, ownedDesktop(world, user, id));
    return { task_id: randomUUID() };
  }),

  forUser("DELETE /desktop/:id", (call, id) => remove(call, id, false)),
  forUser("DELETE /desktop/:id/:permanent", (call, id) => remove(call, id, true)),
  forUser("DELETE /nonpersistent/:id", (call, id) => remove(call, id, true)),
];
