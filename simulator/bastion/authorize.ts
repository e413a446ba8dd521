import type { Desktop, Target } from "../state/types";
import type { BastionRowCache } from "./row-cache";

export interface AuthorizedTarget {
  desktop: Desktop;
  target: Target;
}

export const isUuid = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

/** The first key in an authorized_keys entry, in base64. Options before it are ignored. */
function keyIn(entry: string): string | undefined {
  return /^(?!\s*#)(?:.*?\s)?(?:ssh|ecdsa|sk)-\S+[ \t]+(AAAA\S+)/m.exec(entry)?.[1];
}

/** Authorizes SSH keys, from cached rows that may be out of date. */
export class KeyAuthorizer {
  constructor(
    private readonly rows: BastionRowCache,
    private readonly settings: { databaseDown: boolean },
  ) {}

  /** Returns the desktop and its target, or the banner that explains the rejection. */
  authorize(targetId: string, key: Buffer): AuthorizedTarget | string {
    if (!isUuid(targetId)) return "authentication failed.\n";
    if (this.settings.databaseDown) return "service not available\n";
    const target = this.rows.target(targetId);
    if (!target) return "authentication failed\n";
    if (!target.ssh.enabled) return "SSH is not enabled for this target\n";
    if (!target.ssh.authorized_keys.map(keyIn).includes(key.toString("base64"))) {
      return "key authentication failed. Ensure you've correctly added your authorized_key(s) to this desktop bastion in IsardVDI\n";
    }
    const desktop = this.rows.desktop(target.desktop_id);
    // The real one has this misspelling, and clients match on it.
    if (!desktop) return "destkop not found\n";
    if (desktop.state !== "Started") return "Desktop not started. Ensure it's started in IsardVDI\n";
    if (!desktop.credentials.username || !desktop.credentials.password) {
      return "Desktop has no credentials set. Ensure desktop user/password was set for this desktop\n";
    }
    if (!desktop.ip) {
      return "Desktop has no IP assigned yet. Ensure it has the WireGuard interface and wait till it's being assigned\n";
    }
    return { desktop, target };
  }
}
