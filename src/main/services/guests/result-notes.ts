import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { ClassCopyResult } from "./class-copy";
import { leftOutMessage } from "./ssh/transfer/left-out";

/** How many files of each kind are named. The JSON and the manifest have them all. */
const MAX_NAMED = 10;

/** What a teacher should know of one student's copy: the files that were left out, kept, replaced or renamed. */
export function resultNotes({ report }: ClassCopyResult): Message[] {
  const leftOut = report.leftOut.filter(({ reason }) => reason !== "interrupted");
  const interrupted = report.leftOut.length - leftOut.length;
  return [
    ...firstFew(leftOut, leftOutMessage),
    ...(interrupted > 0 ? [msg("ssh-copy-interrupted", { count: interrupted })] : []),
    ...firstFew(report.missing, (path) => msg("class-file-not-found", { path })),
    ...firstFew(report.kept, (path) => msg("class-file-kept", { path })),
    ...firstFew(report.backups, ({ path, to }) => msg("class-file-replaced", { path, to })),
    ...firstFew(report.renamed, ({ path, to }) => msg("ssh-saved-as", { path, to })),
  ];
}

/** The error that names every student whose copy is partial or who was not reached, if there is one. */
export function incompleteCopyError(results: readonly ClassCopyResult[]): IsardError | undefined {
  const failed = results.filter(({ status }) => status === "partial" || status === "unreachable");
  if (failed.length === 0) return undefined;
  const names = failed.map(({ guest }) => guest.name).join(", ");
  return new IsardError("class-copy-incomplete", { count: failed.length, total: results.length, names });
}

function firstFew<Entry>(entries: readonly Entry[], describe: (entry: Entry) => Message): Message[] {
  const count = entries.length - MAX_NAMED;
  return [...entries.slice(0, MAX_NAMED).map(describe), ...(count > 0 ? [msg("class-more-files", { count })] : [])];
}
