import { formatBytes } from "../../src/common/formats";
import { formatText } from "../../src/common/messages/format";
import { msg } from "../../src/common/messages/message";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { copyResultJson } from "../json/guests";
import { parseCopyPaths } from "../remote/cp-paths";
import { guestSelectionFlags, identityFlag, sshTimeoutFlag, toGuestSelection } from "../remote/flags";
import { reportGuestFailures } from "../remote/report";

export default defineCommand({
  name: "cp",
  group: "Inside a desktop",
  summary: "Copy files to or from one desktop or many",
  description:
    "A guest's path is NAME:PATH, from the guest user's home. NAME may be a glob; leave it out (:PATH) with --all, " +
    "--desktop or --deployment. Files from several desktops go into a folder for each desktop or student.",
  arguments: { paths: { usage: "<path...>", help: "The sources, then the destination", complete: "file" } },
  flags: {
    recursive: { short: "r", help: "Copy folders with their contents" },
    desktop: { value: "name", help: "A desktop that :PATH stands for", repeatable: true, complete: "desktop" },
    ...guestSelectionFlags,
    timeout: sshTimeoutFlag,
    identity: identityFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard cp notes.txt fedora:Documents/", "Send a file"],
    ["isard cp -r exam : --deployment 1smx", "Hand out a folder to a class"],
    ["isard cp -r :exam results --deployment 1smx", "Collect it, a folder per student"],
  ],
  async run({ account, io }, { paths: typed }, flags) {
    const { desktops, ...paths } = parseCopyPaths(typed, process.platform);
    const { recursive, start, identity, timeout: timeoutSeconds } = flags;
    const selection = toGuestSelection([...desktops, ...(flags.desktop ?? [])], flags);
    const input = { ...paths, guests: selection, recursive, start, identity, timeoutSeconds };
    const guests = await account.loadGuests();
    const { single, results } = await io.withProgress((ctx) => guests.copy(input, ctx));

    const rows = results.map(copyResultJson);
    io.print(rows);
    const skipped = rows.flatMap((row) => row.skipped);
    if (!io.json && skipped[0]) io.warn(msg("ssh-skipped", { count: skipped.length, path: skipped[0] }).text);
    if (!single || !rows[0]) return reportGuestFailures(io, results);
    const totals = { files: rows[0].files, size: formatBytes(rows[0].bytes) };
    if (!io.json) io.success(formatText("Copied {files, plural, one {# file} other {# files}} ({size}).", totals));
    return 0;
  },
});
