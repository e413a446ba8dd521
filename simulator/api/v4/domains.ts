import * as z from "zod/mini";
import type { Database } from "../../state/database";
import { diskId } from "../../state/disks";
import { editDomain } from "../../state/edits";
import { named, namedIsos } from "../../state/hardware";
import { setPicture } from "../../state/pictures";
import { BYTES_PER_DISK } from "../../state/quotas";
import type { Desktop, Domain, Template } from "../../state/types";
import { bodyOf, pictureInput, privileged, refusePrivileged } from "../input";
import type { RouteContext } from "../route";
import { type Json, reservablesOf } from "../shapes/common";
import { writeTarget } from "./bastion";
import { changesOf, name, settings } from "./schemas";

const edit = z.extend(settings, {
  name: z.optional(name),
  image: z.nullish(z.extend(pictureInput, { id: z.string() })),
  ...privileged,
});

/** The `get-details` fields that desktops and templates share. */
export function domainDetails(store: Database, domain: Domain): Json {
  const { name, description, hardware, viewers, fullscreen, credentials } = domain;
  return {
    name,
    description,
    vcpu: hardware.vcpus,
    memory: hardware.memory,
    disk_bus: hardware.diskBus,
    boot_order: named("bootOrder", hardware.bootOrder),
    // This is the space that the disk takes, not its size.
    disks: [{ id: diskId(domain), size: BYTES_PER_DISK / 2 ** 30 }],
    videos: named("videos", hardware.videos),
    interfaces: named("interfaces", hardware.interfaces),
    isos: namedIsos(store, hardware.isos),
    reservables: reservablesOf(domain),
    viewers,
    fullscreen,
    credentials,
  };
}

export function editFromBody(call: RouteContext, domain: Desktop | Template): Json {
  const body = bodyOf(call, edit);
  refusePrivileged(call.user, body);
  const changes = changesOf(body);
  editDomain(call.world, domain, changes, changes.hardware?.gpus);
  if (body.image) setPicture(call.world, domain, body.image);
  if (body.bastion_target && domain.kind === "desktop") writeTarget(call, domain.id, body.bastion_target);
  return { id: domain.id };
}
