import { asObject } from "../../../isardvdi/json";
import type { FileFormat } from "../../../system/storage";

export interface KeyGrant {
  desktopId: string;
  key: string;
}

export interface SshState {
  /** Desktops whose guest credentials the user has approved. The credentials themselves are never kept. */
  confirmed: string[];
  /** Public keys that this computer added to a desktop, so that they can be withdrawn. */
  granted: KeyGrant[];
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
      granted: granted.map(parseGrant),
    };
  },
  empty: () => ({ confirmed: [], granted: [] }),
};

export interface KeysToWithdraw {
  /** `account` is the server's origin and the user's id. */
  grants: (KeyGrant & { account: string })[];
}

/** The keys whose withdrawal failed. They are stored apart from the user's other files, which a sign-out deletes. */
export const KEYS_TO_WITHDRAW_FILE: FileFormat<KeysToWithdraw> = {
  name: "ssh-keys-to-withdraw.json",
  format: 1,
  parse(stored) {
    const { grants } = asObject(stored);
    if (!Array.isArray(grants)) throw new TypeError("no list");
    return {
      grants: grants.map((grant) => ({ ...parseGrant(grant), account: requireString(asObject(grant).account) })),
    };
  },
  empty: () => ({ grants: [] }),
};

function parseGrant(stored: unknown): KeyGrant {
  const { desktopId, key } = asObject(stored);
  return { desktopId: requireString(desktopId), key: requireString(key) };
}

function requireString(value: unknown): string {
  if (typeof value !== "string") throw new TypeError("not text");
  return value;
}
