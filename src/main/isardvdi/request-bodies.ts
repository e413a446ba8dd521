// The parts of request bodies that both generations share. JSON leaves out what is undefined.

import type {
  Audience,
  BastionTarget,
  GuestCredentials,
  Hardware,
  Roster,
  SearchKind,
  SettingsChange,
  ViewerKind,
} from "../../common/model";
import { storedNetworks, storedViewers } from "./parsers/desktops";
import type { Row } from "./parsers/fields";

export interface Guest {
  credentials?: GuestCredentials;
  viewers: ViewerKind[];
}

export function hardwareBody(hardware: Partial<Hardware>): Row {
  return {
    vcpus: hardware.vcpus,
    memory: hardware.memoryGiB,
    boot_order: hardware.bootOrder,
    disk_bus: hardware.diskBus,
    interfaces: hardware.networks,
    videos: hardware.videos,
  };
}

export function reservablesBody(gpus: string[]): Row {
  return { vgpus: gpus.length > 0 ? gpus : null };
}

/** RDP needs the WireGuard network, and the server refuses hardware that leaves an RDP viewer without it. */
export function viewersFor(networks: string[], viewers: ViewerKind[]): ViewerKind[] {
  const others = viewers.filter((kind) => !kind.includes("rdp"));
  if (networks.includes("wireguard") || others.length === viewers.length) return viewers;
  return others.length > 0 ? others : ["file-spice", "browser-vnc"];
}

/** `base`, and over it what `change` gives. */
export function mergedHardware(base: Hardware, change: Partial<Hardware> = {}): Hardware {
  return { ...base, ...Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)) };
}

/** Guest properties for an edit, or undefined when it leaves them as they are. */
export function editedGuest(info: Row, change: SettingsChange): Guest | undefined {
  const stored = storedViewers(info);
  const viewers = change.viewers ?? viewersFor(change.hardware?.networks ?? storedNetworks(info), stored);
  const isSame = !change.credentials && viewers.join() === stored.join();
  return isSame ? undefined : { credentials: change.credentials, viewers };
}

/** Always with viewers: the server discards guest properties that have none, and answers 200. */
export function guestBody(guest: Guest): Row {
  return {
    credentials: guest.credentials,
    viewers: Object.fromEntries(guest.viewers.map((kind) => [kind.replaceAll("-", "_"), { options: null }])),
  };
}

export function bastionBody({ domains, ssh, http }: BastionTarget): Row {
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

/** On the wire an empty list is everybody, and nobody is `false`. */
export function audienceBody({ groups, users }: Audience): Row {
  const write = (ids: string[] | "everybody"): string[] | false => (ids === "everybody" ? [] : ids.length > 0 && ids);
  return { groups: write(groups), users: write(users) };
}

export function rosterBody({ groups, users }: Roster): Row {
  return audienceBody({ groups: groups.map(({ id }) => id), users: users.map(({ id }) => id) });
}

export const NOBODY = { roles: false, categories: false, groups: false, users: false } as const;

/** Server 16 takes no seconds, and no colon in the offset. */
export function bookingTime(date: Date): string {
  return `${date.toISOString().slice(0, 16)}+0000`;
}

export function bookingSpan(start: Date, minutes: number): Row {
  return { start: bookingTime(start), end: bookingTime(new Date(start.getTime() + minutes * 60_000)), now: true };
}

export function peopleSearch(kind: SearchKind, term: string): { table: string; body: object } {
  return kind === "teachers"
    ? { table: "users", body: { term, exclude_role: "user" } }
    : { table: kind, body: { term } };
}
