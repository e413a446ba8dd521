import { asObject } from "../../isardvdi/auth/tokens";
import type { FileFormat } from "../../system/storage";

export interface SshMemory {
  /** Desktops whose guest credentials the user has approved. The credentials themselves are never kept. */
  confirmed: string[];
  /** Public keys that this computer added to a desktop, so that they can be withdrawn. */
  granted: { desktopId: string; key: string }[];
}

export const SSH_MEMORY: FileFormat<SshMemory> = {
  name: "ssh.json",
  format: 1,
  // Loaded for every connection, where a schema library would be felt.
  parse(stored) {
    const { confirmed, granted } = asObject(stored);
    if (!Array.isArray(confirmed) || !Array.isArray(granted)) throw new TypeError("no lists");
    return {
      confirmed: confirmed.map(needText),
      granted: granted
        .map(asObject)
        .map(({ desktopId, key }) => ({ desktopId: needText(desktopId), key: needText(key) })),
    };
  },
  empty: () => ({ confirmed: [], granted: [] }),
};

function needText(value: unknown): string {
  if (typeof value !== "string") throw new TypeError("not text");
  return value;
}
