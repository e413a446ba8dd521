import { asObject } from "../../../isardvdi/auth/tokens";
import type { FileFormat } from "../../../system/storage";

/** Where `word`, a desktop's name as it was typed, led at the time `at`. */
export interface RecentRoute {
  word: string;
  name: string;
  host: string;
  port: number;
  targetId: string;
  at: number;
}

export interface SshState {
  /** Desktops whose guest credentials the user has approved. The credentials themselves are never kept. */
  confirmed: string[];
  /** Public keys that this computer added to a desktop, so that they can be withdrawn. */
  granted: { desktopId: string; key: string }[];
  recent: RecentRoute[];
}

export const SSH_STATE_FILE: FileFormat<SshState> = {
  name: "ssh.json",
  format: 1,
  // Loaded for every connection, where a schema library would be felt.
  parse(stored) {
    const { confirmed, granted, recent } = asObject(stored);
    if (!Array.isArray(confirmed) || !Array.isArray(granted)) throw new TypeError("no lists");
    return {
      confirmed: confirmed.map(needText),
      granted: granted
        .map(asObject)
        .map(({ desktopId, key }) => ({ desktopId: needText(desktopId), key: needText(key) })),
      recent: Array.isArray(recent) ? recent.filter(isRecentRoute) : [],
    };
  },
  empty: () => ({ confirmed: [], granted: [], recent: [] }),
};

function isRecentRoute(value: unknown): value is RecentRoute {
  const { word, name, host, port, targetId, at } = asObject(value);
  return [word, name, host, targetId].every((text) => typeof text === "string") && [port, at].every(Number.isInteger);
}

function needText(value: unknown): string {
  if (typeof value !== "string") throw new TypeError("not text");
  return value;
}
