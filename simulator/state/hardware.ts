import { mayUse } from "./access";
import type { Database } from "./database";
import { ServerError } from "./errors";
import { appliedQuota } from "./quotas";
import type { Domain, Hardware, Media, User } from "./types";

export interface IdAndName {
  id: string;
  name: string;
}

const CATALOGUE = {
  interfaces: { default: "Default", wireguard: "Wireguard VPN", personal: "Personal", private1: "Private 1" },
  videos: { default: "Default", vga: "VGA", qxl32: "QXL 32MB", none: "Only GPU" },
  bootOrder: { disk: "Hard Disk", iso: "CD/DVD", pxe: "PXE", floppy: "Floppy" },
  gpus: { "NVIDIA-A16-2Q": "NVIDIA A16 2GB", "NVIDIA-A16-4Q": "NVIDIA A16 4GB" },
} satisfies Record<string, Record<string, string>>;

export type HardwareKind = keyof typeof CATALOGUE;

export const DISK_BUSES = ["default", "ide", "sata", "virtio"] as const;

/** The machine definitions that a desktop made from media starts from. */
export const INSTALLS = [
  { id: "win10Virtio", name: "Microsoft Windows 10 with Virtio devices", description: "", vers: "10" },
  { id: "win7Virtio", name: "Microsoft Windows 7 with Virtio devices", description: "", vers: "6.1" },
  { id: "debian9", name: "Debian 9", description: "", vers: "9" },
  { id: "fedora25", name: "Fedora 25", description: "", vers: "25" },
  { id: "centos7.0", name: "CentOS 7.0", description: "", vers: "7.0" },
  { id: "ubuntu16.04", name: "Ubuntu 16.04", description: "", vers: "16.04" },
] as const;

export function named(part: HardwareKind, ids: string[]): IdAndName[] {
  const names: Record<string, string> = CATALOGUE[part];
  return ids.map((id) => ({ id, name: names[id] ?? id }));
}

export function isKnown(part: HardwareKind, id: string): boolean {
  return Object.hasOwn(CATALOGUE[part], id);
}

export function allowedOfKind(user: User, part: HardwareKind): string[] {
  return Object.keys(CATALOGUE[part]).filter((id) => !user.forbiddenHardware.includes(id));
}

export function allowedMedia(store: Database, user: User, kind: "iso" | "floppy"): Media[] {
  return store.media.filter((m) => m.kind === kind && m.state === "Downloaded" && mayUse(store, user, m));
}

export function namedIsos(store: Database, ids: string[]): IdAndName[] {
  return ids.map((id) => ({ id, name: store.media.get(id)?.name ?? id }));
}

export interface Trimmed {
  hardware: Hardware;
  /** The hardware that was removed, as the server reports it, or null. */
  limited: Record<string, { old_value: unknown; new_value: unknown }> | null;
}

/** Reduces hardware to what the user may have. */
export function trimHardware(store: Database, user: User, wanted: Hardware): Trimmed {
  const hardware = { ...wanted };
  const limited: NonNullable<Trimmed["limited"]> = {};
  const { quota } = appliedQuota(store, user);
  for (const key of ["vcpus", "memory"] as const) {
    if (!quota || wanted[key] <= quota[key]) continue;
    hardware[key] = quota[key];
    limited[key] = { old_value: wanted[key], new_value: hardware[key] };
  }
  const keep = (
    key: HardwareKind | "isos" | "floppies",
    label: string,
    allowed: string[],
    fallback: string[] = [],
  ): void => {
    const dropped = wanted[key].filter((id) => !allowed.includes(id));
    if (dropped.length === 0) return;
    const kept = wanted[key].filter((id) => allowed.includes(id));
    const added = kept.length === 0 ? fallback : [];
    const describe = (ids: string[]): IdAndName[] =>
      key === "isos" || key === "floppies" ? namedIsos(store, ids) : named(key, ids);
    hardware[key] = [...kept, ...added];
    limited[label] = { old_value: describe(dropped), new_value: describe(added) };
  };
  keep("interfaces", "interfaces", allowedOfKind(user, "interfaces"));
  keep("videos", "videos", allowedOfKind(user, "videos"), ["default"]);
  keep("bootOrder", "boot_order", allowedOfKind(user, "bootOrder"), ["disk"]);
  keep("gpus", "vgpus", allowedOfKind(user, "gpus"));
  const mediaIds = (kind: "iso" | "floppy"): string[] => allowedMedia(store, user, kind).map(({ id }) => id);
  keep("isos", "isos", mediaIds("iso"));
  keep("floppies", "floppies", mediaIds("floppy"));
  return { hardware, limited: Object.keys(limited).length > 0 ? limited : null };
}

export function refuseForbiddenHardware(store: Database, user: User, hardware: Hardware): void {
  const { limited } = trimHardware(store, user, hardware);
  if (limited) throw new ServerError("bad_request", `Unauthorized hardware items: ${JSON.stringify(limited)}`);
}

export function isRdp(viewer: string): boolean {
  return viewer.includes("rdp");
}

export function checkViewers({ viewers, hardware }: Pick<Domain, "viewers" | "hardware">): void {
  if (viewers.length === 0) throw new ServerError("bad_request", "A desktop needs a viewer", "one_viewer_minimum");
  if (viewers.some(isRdp) && !hardware.interfaces.includes("wireguard")) {
    throw new ServerError("bad_request", "RDP viewers need the wireguard network.");
  }
  if (hardware.videos.includes("none") && !viewers.every(isRdp)) {
    throw new ServerError("bad_request", "Without a video card only RDP works", "only_works_rdp");
  }
}
