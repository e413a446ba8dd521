import { type IsardError, toIsardError } from "../../../common/errors";
import type { Message } from "../../../common/messages/message";

export const CHECKS = [
  "server",
  "generation",
  "certificate",
  "proxy",
  "clock",
  "session",
  "viewer",
  "spice",
  "ssh",
  "bastion",
  "vpn",
  "path",
] as const;
export type CheckId = (typeof CHECKS)[number];

/**
 * A check's status. `warning` means that one feature is affected, and `skipped` that a check it depends on has failed.
 */
export type CheckStatus = "ok" | "warning" | "failed" | "skipped";

export type Finding = { status: CheckStatus } & ({ detail: Message; fix?: Message } | { error: IsardError });

export const ok = (detail: Message): Finding => ({ status: "ok", detail });
export const skipped = (detail: Message): Finding => ({ status: "skipped", detail });
export const warning = (detail: Message, fix: Message): Finding => ({ status: "warning", detail, fix });

/** Makes a failed finding from an error, which already has a cause and a next step. */
export function failed(thrown: unknown): Finding {
  return { status: "failed", error: toIsardError(thrown) };
}
