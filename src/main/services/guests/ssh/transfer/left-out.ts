import { IsardError, isIsardError } from "../../../../../common/errors";
import { type Message, msg } from "../../../../../common/messages/message";
import { type CopyReport, isLinkOrSpecial, type LeftOut, type LeftOutReason } from "./report";

/** Thrown to leave one entry out of a copy, which goes on with the rest. */
export class LeftOutError extends Error {
  constructor(
    readonly reason: LeftOutReason,
    readonly error?: IsardError,
  ) {
    super(reason);
  }
}

/** Turns the failure to read or write one entry into its reason. Any other error is thrown again, and ends the copy. */
export function toLeftOutError(error: unknown, reason: "unreadable" | "unwritable"): LeftOutError {
  if (error instanceof LeftOutError) return error;
  const endsCopy = !isIsardError(error) || error.kind !== "failure";
  if (endsCopy || ["ssh-connection-lost", "ssh-too-many-files", "disk-full"].includes(error.code)) throw error;
  return new LeftOutError(reason === "unreadable" && error.code === "file-missing" ? "vanished" : reason, error);
}

/** Says which entry was left out, and why. */
export function leftOutMessage({ source, reason }: Pick<LeftOut, "source" | "reason">): Message {
  return msg(`ssh-left-out-${reason}`, { path: source });
}

/** Why the copy counts as failed, if it does. Links and special files do not count. */
export function copyError({ error, leftOut }: CopyReport): IsardError | undefined {
  const failures = leftOut.filter((entry) => !isLinkOrSpecial(entry));
  const [first] = failures;
  if (error || !first) return error;
  if (failures.length === 1 && first.error) return first.error;
  if (failures.length === 1 && first.reason === "changing")
    return new IsardError("ssh-file-changed", { path: first.source });
  return new IsardError("ssh-files-left-out", { count: failures.length, path: first.source });
}

/** What the user should know about a copy: the entries that were left out or renamed. */
export function copyWarnings({ leftOut, renamed }: CopyReport): Message[] {
  const skipped = leftOut.filter(isLinkOrSpecial);
  const failures = leftOut.filter((entry) => !isLinkOrSpecial(entry) && entry.reason !== "interrupted");
  const interrupted = leftOut.length - skipped.length - failures.length;
  return [
    ...(skipped[0] ? [msg("ssh-skipped", { count: skipped.length, path: skipped[0].source })] : []),
    ...failures.map(leftOutMessage),
    ...(interrupted > 0 ? [msg("ssh-copy-interrupted", { count: interrupted })] : []),
    ...renamed.map(({ path, to }) => msg("ssh-saved-as", { path, to })),
  ];
}
