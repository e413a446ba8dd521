import type { Desktop, ViewerKind } from "../../../common/model";

/** In order of preference. `vnc` is the built-in console. */
export const VIEWERS = ["spice", "vnc", "rdp"] as const;
export type Viewer = (typeof VIEWERS)[number];

/** RDP by the gateway comes first: the other kind works only inside the user's VPN. */
const SERVER_KINDS: Record<Viewer, ViewerKind[]> = {
  spice: ["file-spice"],
  vnc: ["browser-vnc"],
  rdp: ["file-rdpgw", "file-rdpvpn"],
};

export function serverKind({ viewers }: Pick<Desktop, "viewers">, viewer: Viewer): ViewerKind | undefined {
  return SERVER_KINDS[viewer].find((kind) => viewers.includes(kind));
}

export function viewersOf(desktop: Pick<Desktop, "viewers">): Viewer[] {
  return VIEWERS.filter((viewer) => serverKind(desktop, viewer));
}
