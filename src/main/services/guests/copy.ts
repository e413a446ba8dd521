import { join } from "node:path";
import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Outcome } from "../../../common/outcomes";
import { type Environment, userPath } from "../../system/environment";
import { pathExists } from "../../system/files";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import { type GuestResults, type RunOnGuestsInput, runOnGuests } from "./run-on-guests";
import { type GuestTarget, selectGuests } from "./select";
import { type CopyTotals, copyTree } from "./ssh/transfer/copy-tree";
import { LocalFileSystem } from "./ssh/transfer/local-file-system";
import { guestPath, SftpFileSystem } from "./ssh/transfer/sftp-file-system";

/** Paths are as typed. A guest's path starts at the guest user's home. */
export interface CopyInput extends RunOnGuestsInput {
  direction: "upload" | "download";
  sources: readonly string[];
  destination: string;
  recursive?: boolean;
  /** Whether the destination is a folder to copy into, as a trailing slash also says. It is created if it is missing. */
  intoFolder?: boolean;
  /** How long to wait for each desktop to start, and then for its SSH server. */
  timeoutSeconds?: number;
}

/** One guest's totals or error, and where its files were to go. */
export type CopyResult = Outcome<GuestTarget, CopyTotals> & { destination: string };

/** Copies files to or from one guest or many. Files from several guests go into a folder for each. */
export async function copy(
  deps: GuestsDeps,
  input: CopyInput,
  ctx: OperationContext,
): Promise<GuestResults<CopyResult>> {
  const { environment } = deps;
  const { recursive = false, timeoutSeconds } = input;
  const isUpload = input.direction === "upload";
  const sources = isUpload ? await localSources(environment, input.sources) : input.sources.map(guestPath);
  const selected = await selectGuests(deps, input.guests, ctx);
  const hasFolderEach = !isUpload && !selected.single;
  const intoFolder = hasFolderEach || input.intoFolder || /[\\/]$/.test(input.destination);
  const root = isUpload ? input.destination : userPath(environment, input.destination);
  const destinationOf = ({ folder }: GuestTarget): string => (hasFolderEach ? join(root, folder) : root);
  const local = new LocalFileSystem(environment.platform);

  const outcomes = await runOnGuests(selected, input, ctx, async (guest, options, guestCtx) => {
    const { connection, opened: remote } = await deps.ssh.connect(
      guest,
      { ...options, timeoutSeconds },
      guestCtx,
      SftpFileSystem.open,
    );
    const ends = isUpload
      ? { from: local, to: remote, destination: guestPath(root) }
      : { from: remote, to: local, destination: destinationOf(guest) };
    const step = msg(isUpload ? "ssh-uploading" : "ssh-downloading", { name: guest.name });
    return copyTree({ ...ends, sources, intoFolder, recursive }, step, guestCtx).finally(() => connection.close());
  });
  const results = outcomes.map((outcome) => ({ ...outcome, destination: destinationOf(outcome.item) }));
  return { single: selected.single, results };
}

/** Makes local paths absolute, and checks that they exist, so that a mistyped one fails before a desktop is started. */
async function localSources(environment: Environment, typed: readonly string[]): Promise<string[]> {
  // `folder/.` means the folder's contents, so the dot is put back after resolving.
  const paths = typed.map((path) => userPath(environment, path) + (/(^|[\\/])\.$/.test(path) ? "/." : ""));
  for (const path of paths) {
    if (!/[*?]/.test(path) && !(await pathExists(path))) throw new IsardError("file-missing", { path });
  }
  return paths;
}
