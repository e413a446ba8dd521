import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { systemCode } from "../../../common/errors";
import { MAX_COLLECTED_MB } from "../../../common/limits";
import { msg } from "../../../common/messages/message";
import { userPath } from "../../system/environment";
import { fileError } from "../../system/files";
import type { OperationContext } from "../operations/operation-context";
import { type ClassCopyInput, type ClassCopyResult, copyWithClass } from "./class-copy";
import type { GuestsDeps } from "./deps";
import { writeManifest } from "./manifest";
import { mergeCopyReports } from "./merge-copy-reports";
import { type GuestTarget, type SelectedGuests, selectGuests } from "./select";
import { copyTree } from "./ssh/transfer/copy-tree";
import { LocalFileSystem } from "./ssh/transfer/local-file-system";
import { planCopy } from "./ssh/transfer/plan";
import type { CopyReport } from "./ssh/transfer/report";
import { guestPath } from "./ssh/transfer/sftp-file-system";
import { TransferBudget } from "./ssh/transfer/transfer-budget";

export interface CollectInput extends ClassCopyInput {
  /** The local folder, as typed, in which the collection's own folder is made. */
  output: string;
  /** The most that is taken from each student, over all of their desktops. */
  maxMegabytes?: number;
}

export interface Collection {
  folder: string;
  results: ClassCopyResult[];
}

/** Copies files and folders from each student into a new folder, with a manifest. No earlier collection is touched. */
export async function collect(deps: GuestsDeps, input: CollectInput, ctx: OperationContext): Promise<Collection> {
  const selected = await selectGuests(deps, input.guests, ctx);
  const folder = await createCollectionFolder(userPath(deps.environment, input.output), new Date());
  // The first manifest marks everyone as unfinished, so that a collection that is killed cannot pass for a whole one.
  await writeManifest(folder, [], selected.guests);
  const results = await collectInto(deps, { folder, selected, input }, ctx);
  await writeManifest(folder, results);
  return { folder, results };
}

export interface RetryCollectionInput extends Omit<CollectInput, "output"> {
  collection: Collection;
}

/** Collects again from some of a collection's guests, into the same folder. No collected file is replaced. */
export async function retryCollection(
  deps: GuestsDeps,
  input: RetryCollectionInput,
  ctx: OperationContext,
): Promise<Collection> {
  const { folder, results: earlier } = input.collection;
  const selected = await selectGuests(deps, input.guests, ctx);
  const byId = new Map(earlier.map((result) => [result.guest.id, result]));
  // Each guest keeps its folder, although the class may have changed meanwhile.
  const guests = selected.guests.map((guest) => {
    const { collectionFolder } = byId.get(guest.id)?.guest ?? guest;
    return { ...guest, collectionFolder };
  });
  const retried = await collectInto(deps, { folder, selected: { ...selected, guests }, input, earlier }, ctx);
  for (const result of retried) byId.set(result.guest.id, result);
  const results = [...byId.values()];
  await writeManifest(folder, results);
  return { folder, results };
}

interface CollectIntoInput {
  folder: string;
  selected: SelectedGuests;
  input: Omit<CollectInput, "guests" | "output">;
  /** What the folder already holds. Those files are kept, and count against their student's size limit. */
  earlier?: readonly ClassCopyResult[];
}

/** Copies from each guest into its own folder inside `folder`. It writes no manifest. */
export function collectInto(
  deps: GuestsDeps,
  { folder, selected, input, earlier = [] }: CollectIntoInput,
  ctx: OperationContext,
): Promise<ClassCopyResult[]> {
  const { exclude, maxMegabytes = MAX_COLLECTED_MB } = input;
  const sources = { sources: input.sources.map(guestPath), recursive: true, exclude, allowMissing: true };
  const to = new LocalFileSystem(deps.environment.platform);
  const options = { to, intoFolder: true, listFiles: true, keepTimes: true, budget: new TransferBudget() };
  const sizeLimitOf = sizeLimits(maxMegabytes * 1_000_000, earlier);
  const earlierReport = ({ id }: GuestTarget): CopyReport | undefined =>
    earlier.find(({ guest, status }) => guest.id === id && status !== "unreachable")?.report;
  return copyWithClass(
    deps,
    {
      selected,
      input,
      statusWhenWhole: ({ files }) => (files > 0 ? "complete" : "missing"),
      earlierReport,
      async copy(from, guest, guestCtx) {
        const plan = await planCopy(from, sources, guestCtx.signal);
        const first = earlierReport(guest);
        const target = { destination: join(folder, guest.collectionFolder), sizeLimit: sizeLimitOf(guest) };
        const step = msg("ssh-downloading", { name: guest.name });
        const report = await copyTree({ ...options, ...target, plan, existing: first && "keep" }, step, guestCtx);
        return first ? mergeCopyReports(first, report, plan) : report;
      },
    },
    ctx,
  );
}

/** Returns a function that gives a guest's size limit, which all the desktops of one student share. */
function sizeLimits(
  maxBytes: number,
  earlier: readonly ClassCopyResult[],
): (guest: GuestTarget) => { bytesLeft: number } {
  const limits = new Map<string, { bytesLeft: number }>();
  const limitOf = (guest: GuestTarget): { bytesLeft: number } => {
    const { id } = guest.student ?? guest;
    const limit = limits.get(id) ?? { bytesLeft: maxBytes };
    limits.set(id, limit);
    return limit;
  };
  for (const { guest, report } of earlier) limitOf(guest).bytesLeft -= report.bytes;
  return limitOf;
}

/** Makes a new folder in `parent`, named by the local time: `2026-03-02_09-30-00`, with `_2` if that exists. */
export async function createCollectionFolder(parent: string, time: Date): Promise<string> {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  const name = local.toISOString().slice(0, 19).replace("T", "_").replaceAll(":", "-");
  await mkdir(parent, { recursive: true }).catch((error: unknown) => Promise.reject(fileError(error, parent)));
  for (let number = 1; ; number++) {
    const folder = join(parent, number === 1 ? name : `${name}_${number}`);
    try {
      await mkdir(folder);
      return folder;
    } catch (error) {
      if (systemCode(error) !== "EEXIST") throw fileError(error, folder);
    }
  }
}
