import { formatBytes } from "../../src/common/formats";
import { formatText } from "../../src/common/messages/format";
import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import { copyResultJson } from "../json/guests";
import { parseCopyPaths } from "../remote/cp-paths";
import { excludeFlag, guestSelectionFlags, identityFlag, toGuestSelection } from "../remote/flags";
import { noteGuestFailure, reportGuestFailures } from "../remote/report";

export default defineCommand({
  name: "cp",
  group: "Inside a desktop",
  summary: "Copy files to or from one desktop or many",
  description:
    "A guest's path is NAME:PATH, from the guest user's home. NAME may be a glob; leave it out (:PATH) with --all, " +
    "--desktop or --deployment. Files from several desktops go into a folder for each desktop or student. " +
    'For a class, "isard deployment hand-out" and "isard deployment collect" never overwrite anybody\'s work.',
  arguments: { paths: { usage: "<path...>", help: "The sources, then the destination", complete: "file" } },
  flags: {
    recursive: { short: "r", help: "Copy folders with their contents" },
    clobber: { negation: "Keep the files that the destination already has" },
    exclude: excludeFlag,
    desktop: { value: "name", help: "A desktop that :PATH stands for", repeatable: true, complete: "desktop" },
    ...guestSelectionFlags,
    timeout: timeoutFlag(
      120,
      "How long to wait for the desktop to start, for its SSH server, and for a copy that has stalled",
    ),
    identity: identityFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard cp notes.txt fedora:Documents/", "Send a file"],
    ["isard cp -r fedora:web . --exclude node_modules", "Fetch a folder, less a part of it"],
    ["isard cp -r --no-clobber notes : --all", "Send a folder to every desktop, and replace nothing"],
  ],
  async run({ account, io }, { paths: typed }, flags) {
    const { desktops, ...paths } = parseCopyPaths(typed, process.platform);
    const { recursive, exclude, start, identity, timeout: timeoutSeconds } = flags;
    const selection = toGuestSelection([...desktops, ...(flags.desktop ?? [])], flags);
    const input = {
      ...paths,
      guests: selection,
      recursive,
      exclude,
      keepExisting: !flags.clobber,
      start,
      identity,
      timeoutSeconds,
    };
    const guests = await account.loadGuests();
    const { single, results } = await io.withProgress((ctx) =>
      guests.copy({ ...input, onResult: (result, { single }) => single || noteGuestFailure(io, result) }, ctx),
    );

    io.print(results.map(copyResultJson));
    for (const { item, warnings, report } of io.json ? [] : results) {
      const who = single ? "" : `${item.label}: `;
      for (const { text } of warnings) io.warn(who + text);
      if (report?.kept[0])
        io.note(`${who}Existing files were kept (${report.kept.length}), such as ${report.kept[0]}.`);
    }
    const [result] = results;
    if (!single || !result?.report) return reportGuestFailures(io, results);
    const { files, bytes } = result.report;
    const totals = { files, size: formatBytes(bytes) };
    const summary = formatText("Copied {files, plural, one {# file} other {# files}} ({size}).", totals);
    if (!result.ok) {
      if (!io.json && files > 0) io.note(summary);
      throw result.error;
    }
    if (!io.json) io.success(summary);
    return 0;
  },
});
