import type { Desktop, ViewerKind } from "./model";

/** The viewers, in order of preference. `vnc` is the built-in console, and `browser-rdp` the built-in RDP console. */
export const VIEWERS = ["spice", "vnc", "rdp", "browser-rdp"] as const;
export type Viewer = (typeof VIEWERS)[number];

/** The viewers that are a tab of the window, and need no other program. */
export type BuiltInViewer = "vnc" | "browser-rdp";

export function isBuiltIn(viewer: Viewer): viewer is BuiltInViewer {
  return viewer === "vnc" || viewer === "browser-rdp";
}

/** The server's names for each viewer. RDP through the gateway comes first, since the other needs the user's VPN. */
const SERVER_KINDS: Record<Viewer, ViewerKind[]> = {
  spice: ["file-spice"],
  vnc: ["browser-vnc"],
  rdp: ["file-rdpgw", "file-rdpvpn"],
  "browser-rdp": ["browser-rdp"],
};

export function serverViewerKind({ viewers }: Pick<Desktop, "viewers">, viewer: Viewer): ViewerKind | undefined {
  return SERVER_KINDS[viewer].find((kind) => viewers.includes(kind));
}

export function viewersOf(desktop: Pick<Desktop, "viewers">): Viewer[] {
  return VIEWERS.filter((viewer) => serverViewerKind(desktop, viewer));
}

/** The id of the server's VPN network. It refuses an RDP viewer without it. */
export const VPN_NETWORK = "wireguard";

export function hasRdp({ viewers }: Pick<Desktop, "viewers">): boolean {
  return viewers.some((kind) => kind.includes("rdp"));
}

/** Every viewer that a desktop can have, by the server's name. */
export const VIEWER_KINDS = ["file-spice", "browser-vnc", "file-rdpgw", "browser-rdp", "file-rdpvpn"] as const;
