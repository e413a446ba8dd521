import { IsardError } from "../../src/common/errors";
import type { SyncReport } from "../../src/main/services";
import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import type { Io } from "../io/io";
import { plainLine } from "../io/plain-text";
import { syncJson } from "../json/sync";
import { parseCopyPath } from "../remote/cp-paths";
import { excludeFlag, identityFlag } from "../remote/flags";
import { classFlags, toDesktopRef } from "../shared/class-flags";

/** Under --watch, a pass with more files than this prints their number, and not their names. */
const MAX_NAMED_FILES = 10;

export default defineCommand({
  name: "sync",
  group: "Inside a desktop",
  summary: "Keep a folder in a desktop equal to a local one",
  description:
    "Sends the files that differ, and leaves out .git and what .gitignore files list. A file that was changed or made " +
    'in the guest is never lost: it is kept, with "(old)" in its name. Nothing is copied back.',
  arguments: {
    folder: { usage: "<folder>", help: "The local folder", complete: "file" },
    destination: { usage: "<name:path>", help: "A desktop, and its folder from the guest user's home" },
  },
  flags: {
    watch: { short: "w", help: "Go on sending each change, until Ctrl-C", conflicts: ["dryRun"] },
    delete: { help: "Remove from the guest what the local folder lacks, unless it is excluded" },
    exclude: excludeFlag,
    dryRun: { help: "List what would be copied and deleted, and change nothing" },
    start: {
      help: "Start a stopped desktop first (the default, except with --watch or --dry-run)",
      negation: "Fail on a stopped desktop",
    },
    timeout: timeoutFlag(
      120,
      "How long to wait for the desktop to start, for its SSH server, and for a sync that has stalled",
    ),
    identity: identityFlag,
    ...classFlags,
    json: jsonFlag,
  },
  examples: [
    ["isard sync . fedora:project --watch", "Edit here, and run there"],
    ["isard sync site fedora:www --delete --dry-run", "See what an exact copy would change"],
  ],
  async run({ account, io, signal }, args, flags) {
    const source = parseCopyPath(args.folder, process.platform);
    const { desktop: name, path: destination } = parseCopyPath(args.destination, process.platform);
    if (!args.folder || source.desktop !== undefined || name === undefined || !(name || flags.deployment)) {
      throw new IsardError("usage", {
        problem: "sync takes a local folder, and then a desktop's folder as NAME:PATH.",
        hint: 'Write it as in: isard sync . fedora:project. To fetch files from a desktop, use "isard cp".',
      });
    }
    const { watch, exclude, dryRun, start, identity, timeout: timeoutSeconds } = flags;
    const desktop = toDesktopRef(name || undefined, flags);
    const input = { desktop, source: source.path, destination, delete: flags.delete, exclude, dryRun, watch };
    let isWatching = false;
    const onReport = (report: SyncReport): void => {
      io.endProgress();
      printWarnings(io, report);
      if (io.json) io.write(`${io.toJson(syncJson(report))}\n`);
      else if (!isWatching) io.success(`${summary(report)} Watching for changes; Ctrl-C ends it.`);
      else if (report.copied.length + report.deleted.length > MAX_NAMED_FILES) io.print(null, summary(report));
      else io.print(null, fileLines(report, "copied", "deleted"));
      // Signing in again would end the user's session elsewhere, long after they ran this command.
      account.session.neverSignIn();
      isWatching = true;
    };
    const guests = await account.loadGuests();
    let report: SyncReport;
    try {
      report = await io.withProgress((ctx) =>
        guests.sync({ ...input, start, identity, timeoutSeconds, onReport }, ctx),
      );
    } catch (error) {
      if (isWatching && signal.aborted) return;
      throw error;
    }

    io.print(syncJson(report), dryRun ? fileLines(report, "copy", "delete") : undefined);
    printWarnings(io, report);
    const { copied, deleted, unchanged } = syncJson(report);
    if (dryRun && !io.json) io.note(`Would copy ${copied} and delete ${deleted}; ${unchanged} unchanged.`);
    else if (!io.json) io[report.error ? "note" : "success"](summary(report));
    if (report.error) throw report.error;
  },
});

/** Warnings are printed under --json too, since its counts do not say where a backup is. */
function printWarnings(io: Io, { warnings }: SyncReport): void {
  for (const { text } of warnings) io.warn(plainLine(text));
}

function summary({ copied, deleted, unchanged }: SyncReport): string {
  return `${copied.length} copied, ${deleted.length} deleted, ${unchanged} unchanged.`;
}

function fileLines({ copied, deleted }: SyncReport, copyVerb: string, deleteVerb: string): string {
  const line = (verb: string) => (path: string) => `${verb}\t${plainLine(path)}`;
  return [...deleted.map(line(deleteVerb)), ...copied.map(line(copyVerb))].join("\n");
}
