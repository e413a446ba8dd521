import { existsSync } from "node:fs";
import { join } from "node:path";
import { IsardError } from "../../src/common/errors";
import { formatBytes } from "../../src/common/formats";
import { msg } from "../../src/common/messages/message";
import type { Environment } from "../../src/main/services";
import { userPath } from "../../src/main/services";
import { folderNames } from "../../src/main/services/classes/folder-names";
import type { Transfer } from "../../src/main/services/guests/ssh/transfer/file-transfer";
import { runOnMany } from "../../src/main/services/operations/run-on-many";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { type CopyPlaces, parsePlaces } from "../remote/cp-paths";
import { identityFlag, selectionFlags, sshTimeoutFlag } from "../remote/flags";
import { outcomeJson, reportFailures } from "../remote/report";
import { selectGuests } from "../remote/selection";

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
    ...selectionFlags,
    timeout: sshTimeoutFlag,
    identity: identityFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard cp notes.txt fedora:Documents/", "Send a file"],
    ["isard cp -r exam : --deployment 1smx", "Hand out a folder to a class"],
    ["isard cp -r :exam results --deployment 1smx", "Collect it, a folder per student"],
  ],
  async run(context, { paths: typed }, flags) {
    const { services, account, io } = context;
    const { environment } = services.frontEnd;
    const places = parsePlaces(typed, environment.platform);
    const transfer = transferOf(environment, places, flags.recursive === true);
    const [{ guests, isMany, sshOptions }, copies] = await Promise.all([
      selectGuests(context, [...places.desktops, ...(flags.desktop ?? [])], flags),
      (await account.loadGuests()).copies,
    ]);

    const collects = isMany && transfer.direction === "download";
    const folders = folderNames(guests.map(({ label }) => label));
    const items = guests.map((guest, index) => ({
      ...guest,
      transfer: collects
        ? { ...transfer, destination: join(transfer.destination, folders[index] ?? ""), intoFolder: true }
        : transfer,
    }));
    const outcomes = await io.withProgress((ctx) =>
      runOnMany(
        items,
        {
          run: (item, each) =>
            copies.run(item.desktop, item.transfer, { ...each, ...sshOptions, timeoutSeconds: flags.timeout }),
        },
        ctx,
      ),
    );
    const [first] = outcomes;
    if (!isMany && first && !first.ok) throw first.error;

    const nothing = { files: 0, bytes: 0, skipped: [] };
    const rows = outcomes.map((outcome) => ({
      ...outcomeJson(outcome),
      destination: outcome.item.transfer.destination,
      ...(outcome.ok ? outcome.value : nothing),
    }));
    io.print(rows);
    const skipped = rows.flatMap((row) => row.skipped);
    if (!io.json && skipped[0]) io.warn(msg("ssh-skipped", { count: skipped.length, path: skipped[0] }).text);
    if (isMany) return reportFailures(io, outcomes);
    const { files, bytes } = rows[0] ?? nothing;
    if (!io.json) io.success(`Copied ${files} ${files === 1 ? "file" : "files"} (${formatBytes(bytes)}).`);
    return 0;
  },
});

function transferOf(
  environment: Environment,
  { direction, sources, destination }: CopyPlaces,
  recursive: boolean,
): Transfer {
  const intoFolder = /[\\/]$/.test(destination.path);
  const paths = sources.map(({ path }) => path);
  if (direction === "download") {
    return { direction, recursive, intoFolder, sources: paths, destination: userPath(environment, destination.path) };
  }
  // `folder/.` means the folder's contents, which resolving the path would forget.
  const local = paths.map((path) => userPath(environment, path) + (/(^|[\\/])\.$/.test(path) ? "/." : ""));
  // A slip should not cost the start of a desktop, or thirty.
  const missing = local.find((path) => !/[*?]/.test(path) && !existsSync(path));
  if (missing) throw new IsardError("file-missing", { path: missing });
  return { direction, recursive, intoFolder, sources: local, destination: destination.path };
}
