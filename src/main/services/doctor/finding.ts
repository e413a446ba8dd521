import { type IsardError, toIsardError } from "../../../common/errors";
import type { Phrase } from "../../../common/messages/message";

export const CHECKS = [
  "server",
  "generation",
  "certificate",
  "proxy",
  "clock",
  "session",
  "viewer",
  "ssh",
  "bastion",
  "path",
] as const;
export type CheckId = (typeof CHECKS)[number];

/** `warning`: one feature suffers, and the rest works. `skipped`: a check that it rests on has failed. */
export type Status = "ok" | "warning" | "failed" | "skipped";

export type Finding = { status: Status } & ({ detail: Phrase; fix?: Phrase } | { error: IsardError });

export const ok = (detail: Phrase): Finding => ({ status: "ok", detail });
export const skipped = (detail: Phrase): Finding => ({ status: "skipped", detail });
export const warning = (detail: Phrase, fix: Phrase): Finding => ({ status: "warning", detail, fix });

/** An error already has a cause and a next step. */
export function failed(thrown: unknown): Finding {
  return { status: "failed", error: toIsardError(thrown) };
}
