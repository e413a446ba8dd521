import { join } from "node:path";
import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Outcome } from "../../../common/outcomes";
import { type Environment, userPath } from "../../system/environment";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import { type GuestResults, type RunOnGuestsInput, runOnGuests } from "./run-on-guests";
import { type GuestTarget, type SelectedGuests, selectGuests } from "./select";
import { copyTree } from "./ssh/transfer/copy-tree";
import { copyError, copyWarnings } from "./ssh/transfer/left-out";
import { LocalFileSystem } from "./ssh/transfer/local-file-system";
import { type CopyPlan, planCopy } from "./ssh/transfer/plan";
import { type CopyReport, isLinkOrSpecial } from "./ssh/transfer/report";
import { guestPath, SftpFileSystem } from "./ssh/transfer/sftp-file-system";
import { TransferBudget } from "./ssh/transfer/transfer-budget";
import { findSpelling } from "./ssh/transfer/typed-paths";

/** Paths are as typed. A guest's path starts at the guest user's home. */
export interface CopyInput extends RunOnGuestsInput {
  direction: "upload" | "download";
  sources: readonly string[];
  destination: string;
  recursive?: boolean;
  /** Whether the destination is a folder to copy into, as a trailing slash also says. It is created if it is missing. */
  intoFolder?: boolean;
  /** Patterns of what to leave out, as in a `.gitignore` file. */
  exclude?: readonly string[];
  /** Keeps the files that the destination already has. */
  keepExisting?: boolean;
  /** How long to wait for each desktop to start, for its SSH server, and then for any sign of progress. */
  timeoutSeconds?: number;
  /** Receives each guest's result as it comes. */
  onResult?(result: CopyResult, selected: SelectedGuests): void;
}

/** What became of one guest's copy. It fails if a file was left out, and has a `report` once it has begun. */
export type CopyResult = Outcome<GuestTarget, CopyReport> & {
  destination: string;
  report?: CopyReport;
  /** The links and special files that were left out, which are no failure. */
  skipped: string[];
  warnings: Message[];
};

/** Copies files to or from one guest or many. Files from several guests go into a folder for each. */
export async function copy(
  deps: GuestsDeps,
  input: CopyInput,
  ctx: OperationContext,
): Promise<GuestResults<CopyResult>> {
  const { environment } = deps;
  const { recursive = false, exclude, timeoutSeconds } = input;
  const isUpload = input.direction === "upload";
  const sources = isUpload ? await localSources(environment, input.sources) : input.sources.map(guestPath);
  const selected = await selectGuests(deps, input.guests, ctx);
  const hasFolderEach = !isUpload && !selected.single;
  const intoFolder = hasFolderEach || input.intoFolder || /[\\/]$/.test(input.destination);
  const root = isUpload ? input.destination : userPath(environment, input.destination);
  const destinationOf = ({ folder }: GuestTarget): string => (hasFolderEach ? join(root, folder) : root);
  const local = new LocalFileSystem(environment.platform);
  const existing = input.keepExisting ? "keep" : "overwrite";
  const planOptions = { sources, recursive, exclude };
  const budget = new TransferBudget();
  // The local files are listed once for all the guests.
  let uploadPlan: Promise<CopyPlan> | undefined;
  const onOutcome = (outcome: Outcome<GuestTarget, CopyReport>): void =>
    input.onResult?.(toResult(outcome, destinationOf(outcome.item)), selected);

  const outcomes = await runOnGuests(selected, { ...input, onOutcome }, ctx, async (guest, options, guestCtx) => {
    if (isUpload) uploadPlan ??= planCopy(local, { ...planOptions, environment }, ctx.signal);
    const localPlan = await uploadPlan;
    const { connection, opened: remote } = await deps.ssh.connect(
      guest,
      { ...options, timeoutSeconds },
      guestCtx,
      (ssh) => SftpFileSystem.open(ssh, timeoutSeconds),
    );
    try {
      const plan = localPlan ?? (await planCopy(remote, planOptions, guestCtx.signal));
      const target = isUpload
        ? { to: remote, destination: guestPath(root) }
        : { to: local, destination: destinationOf(guest) };
      const step = msg(isUpload ? "ssh-uploading" : "ssh-downloading", { name: guest.name });
      return await copyTree({ plan, ...target, intoFolder, existing, budget }, step, guestCtx);
    } finally {
      connection.close();
    }
  });
  return {
    single: selected.single,
    results: outcomes.map((outcome) => toResult(outcome, destinationOf(outcome.item))),
  };
}

function toResult(outcome: Outcome<GuestTarget, CopyReport>, destination: string): CopyResult {
  if (!outcome.ok) return { ...outcome, destination, skipped: [], warnings: [] };
  const { item, value: report } = outcome;
  const skipped = report.leftOut.filter(isLinkOrSpecial).map(({ source }) => source);
  const details = { destination, report, skipped, warnings: copyWarnings(report) };
  const error = copyError(report);
  return error ? { item, ok: false, error, ...details } : { ...outcome, ...details };
}

/** Makes local paths absolute, and checks that they exist, so that a mistyped one fails before a desktop is started. */
export async function localSources(environment: Environment, typed: readonly string[]): Promise<string[]> {
  // `folder/.` means the folder's contents, so the dot is put back after resolving.
  const paths = typed.map((path) => userPath(environment, path) + (/(^|[\\/])\.$/.test(path) ? "/." : ""));
  const local = new LocalFileSystem(environment.platform);
  for (const path of paths) {
    if (!/[*?]/.test(path) && !(await local.stat(await findSpelling(local, path))))
      throw new IsardError("file-missing", { path });
  }
  return paths;
}
