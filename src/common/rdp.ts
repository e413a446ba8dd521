import { IsardError } from "./errors";
import type { Language } from "./messages/languages";

/**
 * guacd's names for the guest's keyboard layout. Catalan is typed on the Spanish one. `failsafe` sends characters in
 * place of keys, so it suits any layout.
 */
export const KEYBOARD_LAYOUTS = [
  "es-es-qwerty",
  "es-latam-qwerty",
  "en-us-qwerty",
  "en-gb-qwerty",
  "failsafe",
] as const;
export type KeyboardLayout = (typeof KEYBOARD_LAYOUTS)[number];

export function defaultKeyboardLayout(language: Language): KeyboardLayout {
  return language === "en" ? "en-us-qwerty" : "es-es-qwerty";
}

/** The most text that is sent to the guest's clipboard. guacd silently cuts it at 256 KiB of UTF-16. */
export const MAX_CLIPBOARD_BYTES = 100_000;

/** The sizes of screen that RDP allows, in pixels each way. */
export const RDP_SIZE = { min: 200, max: 8192 } as const;

/** The error for a status code that guacd reports, or undefined if the session was ended in the guest. */
export function errorForGuacamoleStatus(code: number, reason: string): IsardError | undefined {
  switch (code) {
    case 0x0000: // SUCCESS
    case 0x020a: // SESSION_TIMEOUT
    case 0x020b: // SESSION_CLOSED
      return undefined;
    case 0x0202: // UPSTREAM_TIMEOUT
    case 0x0207: // UPSTREAM_NOT_FOUND
    case 0x0208: // UPSTREAM_UNAVAILABLE
      return new IsardError("rdp-no-answer");
    case 0x0209: // SESSION_CONFLICT
      return new IsardError("rdp-taken-over");
    case 0x0301: // CLIENT_UNAUTHORIZED
    case 0x0303: // CLIENT_FORBIDDEN
      return new IsardError("rdp-login-refused", { reason });
    default:
      return new IsardError("rdp-failed", { reason });
  }
}
