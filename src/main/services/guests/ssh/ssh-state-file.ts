import { asObject } from "../../../isardvdi/json";
import type { FileFormat } from "../../../system/storage";

export interface SshState {
  /** Desktops whose guest credentials the user has approved. The credentials themselves are never kept. */
  confirmed: string[];
  /** Public keys that this computer added to a desktop, so that they can be withdrawn. */
  granted: { desktopId: string; key: string }[];
}

export const SSH_STATE_FILE: FileFormat<SshState> = {
  name: "ssh.json",
  format: 1,
  // This is parsed by hand, since loading a schema library would slow every connection.
  // A file may also have a `recent` list, which is ignored.
  parse(stored) {
    const { confirmed, granted } = asObject(stored);
    if (!Array.isArray(confirmed) || !Array.isArray(granted)) throw new TypeError("no lists");
    return {
      confirmed: confirmed.map(requireString),
      granted: granted
        .map(asObject)
        .map(({ desktopId, key }) => ({ desktopId: requireString(desktopId), key: requireString(key) })),
    };
  },
  empty: () => ({ confirmed: [], granted: [] }),
};

function requireString(value: unknown): string {
  if (typeof value !== "string") throw new TypeError("not text");
  return value;
}
