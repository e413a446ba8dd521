// The parts of request bodies that both generations share. JSON leaves out what is undefined.

import type { Audience, BastionTarget, GuestCredentials, Hardware, Roster, ViewerKind } from "./model";
import type { Row } from "./replies/fields";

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

/** Always with viewers: the server discards guest properties that have none, and answers 200. */
export function guestBody(guest: { credentials: GuestCredentials; viewers: ViewerKind[] }): Row {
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
