// The parts of request bodies that both generations share. JSON leaves out what is undefined.

import type {
  Audience,
  BastionTarget,
  GuestCredentials,
  Hardware,
  Picture,
  Roster,
  SearchKind,
  SettingsChange,
  TimeSpan,
  ViewerKind,
} from "../../common/model";
import { VPN_NETWORK } from "../../common/viewers";
import type { PictureUpload } from "./api";
import type { JsonObject } from "./json";
import { RESET_PERMISSION } from "./parsers/deployments";
import { storedViewers } from "./parsers/desktops";
import { readStoredHardware } from "./parsers/hardware";

export interface GuestProperties {
  credentials?: GuestCredentials;
  viewers: ViewerKind[];
}

export function hardwareBody(hardware: Partial<Hardware>): JsonObject {
  return {
    vcpus: hardware.vcpus,
    memory: hardware.memoryGiB,
    boot_order: hardware.bootOrder,
    disk_bus: hardware.diskBus,
    interfaces: hardware.networks,
    videos: hardware.videos,
  };
}

export function reservablesBody(gpus: string[]): JsonObject {
  return { vgpus: gpus.length > 0 ? gpus : null };
}

/** The viewers that work with these networks. The server refuses an RDP viewer without the WireGuard network. */
export function viewersFor(networks: string[], viewers: ViewerKind[]): ViewerKind[] {
  const others = viewers.filter((kind) => !kind.includes("rdp"));
  if (networks.includes(VPN_NETWORK) || others.length === viewers.length) return viewers;
  return others.length > 0 ? others : ["file-spice", "browser-vnc"];
}

/** `base` with the fields that `change` defines. */
export function mergedHardware(base: Hardware, change: Partial<Hardware> = {}): Hardware {
  return { ...base, ...Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)) };
}

/** Guest properties for an edit, or undefined when it leaves them as they are. */
export function editedGuestProperties(info: JsonObject, change: SettingsChange): GuestProperties | undefined {
  const stored = storedViewers(info);
  const viewers = change.viewers ?? viewersFor(change.hardware?.networks ?? readStoredHardware(info).networks, stored);
  const isSame = !change.credentials && viewers.join() === stored.join();
  return isSame ? undefined : { credentials: change.credentials, viewers };
}

/** The `guest_properties` of a body. It always has viewers: the server discards one without, and answers 200. */
export function guestPropertiesBody(guest: GuestProperties): JsonObject {
  return {
    credentials: guest.credentials,
    viewers: Object.fromEntries(guest.viewers.map((kind) => [kind.replaceAll("-", "_"), { options: null }])),
  };
}

export function bastionBody({ domains, ssh, http }: BastionTarget): JsonObject {
  return {
    domains,
    ssh: { enabled: ssh.enabled, port: ssh.port, authorized_keys: ssh.authorizedKeys },
    http: {
      enabled: http.enabled,
      http_port: http.httpPort,
      https_port: http.httpsPort,
      proxy_protocol: http.proxyProtocol,
    },
  };
}

/** The `allowed` of a body. For the server an empty list means everybody, and `false` means nobody. */
function audienceBody({ groups, users }: Audience): JsonObject {
  const write = (ids: string[] | "everybody"): string[] | false => (ids === "everybody" ? [] : ids.length > 0 && ids);
  return { groups: write(groups), users: write(users) };
}

/** The `allowed` of a template. The server keeps the categories and roles unless they are sent. */
export function sharingBody(audience: Audience, exclusive: boolean): JsonObject {
  return { ...(exclusive && SHARED_WITH_NOBODY), ...audienceBody(audience) };
}

export function rosterBody({ groups, users }: Roster): JsonObject {
  return audienceBody({ groups: groups.map(({ id }) => id), users: users.map(({ id }) => id) });
}

export const SHARED_WITH_NOBODY = { roles: false, categories: false, groups: false, users: false } as const;

/** Formats a time for a booking. Server 16 takes no seconds, and no colon in the offset. */
export function bookingTime(date: Date): string {
  return `${date.toISOString().slice(0, 16)}+0000`;
}

export function bookingSpan(start: Date, minutes: number): JsonObject {
  return { start: bookingTime(start), end: bookingTime(new Date(start.getTime() + minutes * 60_000)), now: true };
}

export function spanBody({ start, end }: TimeSpan): TimeSpan {
  return { start: bookingTime(new Date(start)), end: bookingTime(new Date(end)) };
}

/** The `image` of an edit. Server 17 needs an id for an upload too, and ignores it. */
export function pictureBody(picture: Picture | PictureUpload): JsonObject {
  if ("id" in picture) return { id: picture.id, type: picture.type };
  return { id: "", type: "user", file: { data: picture.base64, filename: picture.fileName } };
}

export function peopleSearch(kind: SearchKind, term: string): { table: string; body: object } {
  return kind === "teachers"
    ? { table: "users", body: { term, exclude_role: "user" } }
    : { table: kind, body: { term } };
}

/** The `user_permissions` of a deployment. */
export function permissionsBody(studentsMayReset: boolean | undefined): string[] {
  return studentsMayReset ? [RESET_PERMISSION] : [];
}
