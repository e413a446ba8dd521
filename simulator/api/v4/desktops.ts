import * as z from "zod/mini";
import { ownedDesktop, usableTemplate } from "../../state/access";
import {
  beginCreation,
  blankDesktop,
  createFromTemplate,
  createTemporary,
  deleteDesktop,
  desktopsOf,
  recreateDesktop,
} from "../../state/desktops";
import { orNotFound, ServerError, UncaughtServerError } from "../../state/errors";
import { INSTALLS, named } from "../../state/hardware";
import { retryDesktop, startDesktop, stopDesktop } from "../../state/power";
import { existingTarget } from "../../state/targets";
import { extendTimeLimit } from "../../state/time-limit";
import type { Desktop } from "../../state/types";
import {
  bodyOf,
  bootOrder,
  gpusOf,
  guestOf,
  hardwareOf,
  InvalidInput,
  ids,
  memory,
  reservables,
  vcpus,
} from "../input";
import { type ApiRoute, forUser, type RawReply, type RouteContext } from "../route";
import { imageOf, interfacesOf, type Json } from "../shapes/common";
import { domainInfo, stateOf, v4Desktop } from "../shapes/desktops";
import { VIEWER_KINDS, viewerReply } from "../shapes/viewers";
import { writeTarget } from "./bastion";
import { domainDetails, editFromBody } from "./domains";
import { created, deleted, flag, noContent } from "./replies";
import { changesOf, description, fromTemplate, guestProperties, name } from "./schemas";

const fromMedia = z.object({
  media_id: z.string(),
  kind: z.enum(["iso", "floppy", "qcow2"]),
  os_template: z.string(),
  name,
  description: z.optional(description),
  guest_properties: guestProperties,
  hardware: z.object({
    vcpus,
    memory,
    disk_size: z.int().check(z.gte(1)),
    disk_bus: z.string(),
    boot_order: bootOrder,
    interfaces: ids,
    videos: ids,
    reservables: z.nullish(reservables),
  }),
});

const NO_VIEWER_FIELDS = {
  viewer: null,
  urlp: null,
  cookie: null,
  values: null,
  name: null,
  ext: null,
  mime: null,
  content: null,
};

function create(call: RouteContext): Json {
  const { world, user } = call;
  const body = bodyOf(call, fromTemplate);
  const template = usableTemplate(world, user, body.template_id);
  if (body.guest_properties && !body.guest_properties.viewers)
    throw new UncaughtServerError("Failed to create desktop");
  const { id } = body.persistent
    ? createFromTemplate(world, user, template, changesOf(body))
    : createTemporary(world, user, template, { name: body.name, description: body.description });
  if (body.bastion_target) writeTarget(call, id, body.bastion_target);
  return { id };
}

function createFromMedia(call: RouteContext): RawReply {
  const { world, user } = call;
  const { name, description, media_id, os_template, guest_properties, hardware: input } = bodyOf(call, fromMedia);
  const media = orNotFound(world.media.get(media_id), "Media");
  if (!INSTALLS.some(({ id }) => id === os_template)) {
    throw new ServerError("bad_request", `os_template ${os_template} not found`, "os_template_not_found");
  }
  const guest = guestOf(guest_properties);
  const hardware = { ...hardwareOf(input, gpusOf(input.reservables)), isos: [media_id] };
  // No credentials are stored unless they are sent.
  const credentials = { username: guest.credentials?.username ?? "", password: guest.credentials?.password ?? "" };
  const desktop = blankDesktop(world, user, { ...guest, name, description, hardware, credentials }, input.disk_size);
  if (!guest.viewers?.length) throw new ServerError("bad_request", "A desktop needs a viewer", "one_viewer_minimum");
  if (media.state !== "Downloaded")
    throw new ServerError("bad_request", "The media is not downloaded", "media_not_downloaded");
  return created({ id: beginCreation(world, desktop, "CreatingDiskFromScratch").id });
}

function details({ world }: RouteContext, desktop: Desktop): Json {
  const template = world.templates.get(desktop.templateId ?? "");
  const networks = named("interfaces", desktop.hardware.interfaces);
  return {
    ...domainDetails(world, desktop),
    id: desktop.id,
    status: stateOf(world, desktop),
    ip: desktop.ip,
    interfaces: interfacesOf(desktop).map((card, index) => ({ ...networks[index], ...card })),
    template: template ? { id: template.id, name: template.name } : null,
  };
}

function info({ world, user }: RouteContext, desktop: Desktop): Json {
  const target = existingTarget(world, world.cachedDesktops.refresh(desktop.id).id);
  const bastion = { bastion_domain: world.settings.bastion.domain, ssh_port: `${world.endpoints.sshPort}` };
  return {
    ...domainInfo(world, user, desktop),
    status: desktop.state,
    guest_ip: desktop.ip,
    bastion_target: target
      ? { id: target.id, domains: target.domains, http: target.http, ssh: target.ssh, ...bastion }
      : null,
  };
}

function onDesktop(
  line: string,
  handle: (call: RouteContext, desktop: Desktop, parameter: string) => unknown,
): ApiRoute {
  return forUser(line, (call, id, parameter) => handle(call, ownedDesktop(call.world, call.user, id), parameter));
}

/** An action answers with the id alone, and says nothing of the state. */
function action(verb: string, act: (call: RouteContext, desktop: Desktop) => unknown): ApiRoute {
  return onDesktop(`PUT /item/desktop/:id/${verb}`, (call, desktop) => {
    act(call, desktop);
    return { id: desktop.id };
  });
}

export const desktopRoutes: ApiRoute[] = [
  forUser("GET /items/desktops", ({ world, user }) => {
    const targets = new Map(world.targets.all().map((target) => [target.desktop_id, target]));
    const lastUsedFirst = desktopsOf(world, user).sort((a, b) => b.accessed - a.accessed);
    return { desktops: lastUsedFirst.map((desktop) => v4Desktop(world, desktop, targets.get(desktop.id))) };
  }),
  onDesktop(
    "GET /item/desktop/:id",
    (_, { id, name, description, state, accessed, userId, deploymentId, visible, picture }) => ({
      id,
      name,
      description,
      status: state,
      ip: null,
      image: imageOf({ id, picture }),
      tag_visible: deploymentId !== null && visible,
      accessed,
      user: userId,
    }),
  ),
  onDesktop("GET /item/desktop/:id/get-details", details),
  onDesktop("GET /item/desktop/:id/get-info", info),
  onDesktop("GET /item/desktop/:id/get-viewer/:kind", (call, desktop, kind) => {
    if (VIEWER_KINDS.includes(kind)) return { ...NO_VIEWER_FIELDS, ...viewerReply(call, desktop, kind) };
    throw new InvalidInput([
      { loc: ["path", "viewer_type"], msg: "Unknown viewer", type: "literal_error", input: kind },
    ]);
  }),

  action("start", ({ world, user }, desktop) => startDesktop(world, user, desktop)),
  action("stop", ({ world }, desktop) => stopDesktop(world, desktop)),
  action("force-stop", ({ world }, desktop) => stopDesktop(world, desktop, { force: true })),
  action("retry", ({ world }, desktop) => retryDesktop(world, desktop)),
  action("recreate", ({ world, user }, desktop) => recreateDesktop(world, user, desktop)),
  action("extend-timeout", ({ world }, desktop) => extendTimeLimit(world, desktop)),
  action("edit", editFromBody),

  forUser("POST /item/desktop", create),
  forUser("POST /item/desktop/from-media", createFromMedia),
  forUser("POST /item/desktop/new-nonpersistent", (call) => {
    const { template_id } = bodyOf(call, z.object({ template_id: z.string() }));
    return { id: createTemporary(call.world, call.user, usableTemplate(call.world, call.user, template_id)).id };
  }),
  onDesktop("DELETE /item/desktop/:id", (call, desktop) => {
    const recycled = deleteDesktop(call.world, desktop, flag(call, "permanent"));
    return desktop.persistent ? deleted(recycled) : noContent();
  }),
];
