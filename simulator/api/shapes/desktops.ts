import { deploymentOf } from "../../state/access";
import { nextBooking } from "../../state/bookings";
import type { Database } from "../../state/database";
import { serverDate } from "../../state/dates";
import { diskId } from "../../state/disks";
import { isRdp, namedIsos, trimHardware } from "../../state/hardware";
import { hasGuestNetwork, shownState } from "../../state/states";
import type { Desktop, Domain, Target, Template, User } from "../../state/types";
import { guestPropertiesOf, imageOf, interfacesOf, type Json, ownerIds, ownerNames, reservablesOf } from "./common";

export const NO_BOOKING = {
  needs_booking: false,
  next_booking_start: null,
  next_booking_end: null,
  booking_id: false,
} as const;

function bookingFields(store: Database, { id, deploymentId, hardware, bookingId }: Desktop): Json {
  if (hardware.gpus.length === 0) return NO_BOOKING;
  const next = nextBooking(store, deploymentId ?? id);
  if (!next) return { ...NO_BOOKING, needs_booking: true };
  return {
    needs_booking: true,
    next_booking_start: serverDate(next.start),
    next_booking_end: serverDate(next.end),
    booking_id: bookingId ?? false,
  };
}

export function stateOf(store: Database, desktop: Desktop): string {
  return shownState(desktop, { verifying: store.api === "v3" });
}

/** The fields of a listed desktop that both generations share. */
export function desktopFields(store: Database, desktop: Desktop): Json {
  const deployment = deploymentOf(store, desktop);
  const hidesRdp = desktop.state === "Started" && !hasGuestNetwork(desktop);
  return {
    id: desktop.id,
    name: desktop.name,
    description: desktop.description,
    type: desktop.persistent ? "persistent" : "nonpersistent",
    template: desktop.templateId,
    viewers: desktop.viewers.filter((viewer) => !(hidesRdp && isRdp(viewer))).map((viewer) => viewer.replace("_", "-")),
    icon: "fa-desktop",
    image: imageOf(desktop),
    ip: desktop.state === "Started" ? desktop.ip : null,
    progress: null,
    editable: !deployment || deployment.userId === desktop.userId,
    scheduled: { shutdown: desktop.shutdownAt !== null && serverDate(desktop.shutdownAt) },
    server: false,
    accessed: desktop.accessed,
    tag: desktop.deploymentId ?? false,
    visible: deployment !== undefined && desktop.visible,
    reservables: reservablesOf(desktop),
    interfaces: interfacesOf(desktop),
    current_action: null,
    storage: [diskId(desktop)],
    permissions: deployment?.permissions ?? [],
    ...ownerIds(store, desktop.userId),
    ...bookingFields(store, desktop),
  };
}

// These use `Object.assign`, since a spread makes a list of thousands several times slower.
export function v3Desktop(store: Database, desktop: Desktop): Json {
  return Object.assign(desktopFields(store, desktop), ownerNames(store, desktop.userId), {
    state: stateOf(store, desktop),
  });
}

export function v4Desktop(store: Database, desktop: Desktop, target: Target | undefined): Json {
  return Object.assign(desktopFields(store, desktop), {
    status: stateOf(store, desktop),
    status_reason: desktop.state === "Failed" ? desktop.detail : null,
    bastion_target: target ? { id: target.id, http: target.http, ssh: target.ssh, domains: target.domains } : null,
  });
}

export function hardwareFields(store: Database, domain: Pick<Domain, "id" | "hardware">): Json {
  const { vcpus, memory, bootOrder, diskBus, videos, isos } = domain.hardware;
  return {
    vcpus,
    memory,
    boot_order: bootOrder,
    disk_bus: diskBus,
    graphics: ["default"],
    videos,
    interfaces: interfacesOf(domain),
    isos: namedIsos(store, isos),
    floppies: namedIsos(store, domain.hardware.floppies),
    virtualization_nested: false,
  };
}

/** A desktop's or template's settings for the edit form, reduced to the hardware that the caller may use. */
export function domainInfo(store: Database, caller: User, domain: Desktop | Template): Json {
  const { id, kind, name, description } = domain;
  const { hardware, limited } = trimHardware(store, caller, domain.hardware);
  const removed = store.api === "v4" && !hardware.interfaces.includes("wireguard") ? domain.viewers.filter(isRdp) : [];
  const viewers = domain.viewers.filter((viewer) => !removed.includes(viewer));
  return {
    id,
    kind,
    name,
    description,
    image: imageOf(domain),
    guest_properties: guestPropertiesOf({ ...domain, viewers }),
    ...(store.api === "v4" && { removed_viewers: removed.length > 0 ? removed : null }),
    hardware: hardwareFields(store, { id, hardware }),
    reservables: reservablesOf({ hardware }),
    limited_hardware: limited,
  };
}
