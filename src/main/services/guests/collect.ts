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
import { type SelectedGuests, selectGuests } from "./select";
import { copyTree } from "./ssh/transfer/copy-tree";
import { LocalFileSystem } from "./ssh/transfer/local-file-system";
import { planCopy } from "./ssh/transfer/plan";
import { guestPath } from "./ssh/transfer/sftp-file-system";

export interface CollectInput extends ClassCopyInput {
  /** The local folder, as typed, in which the collection's own folder is made. */
  output: string;
  /** The most that is taken from each desktop. */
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

/** Copies from each guest into its own folder inside `folder`. It writes no manifest. */
function collectInto(
  deps: GuestsDeps,
  {
    folder,
    selected,
    input,
  }: { folder: string; selected: SelectedGuests; input: Omit<CollectInput, "guests" | "output"> },
  ctx: OperationContext,
): Promise<ClassCopyResult[]> {
  const { exclude, maxMegabytes = MAX_COLLECTED_MB } = input;
  const sources = { sources: input.sources.map(guestPath), recursive: true, exclude, allowMissing: true };
  const to = new LocalFileSystem(deps.environment.platform);
  const options = { to, intoFolder: true, listFiles: true, keepTimes: true, maxBytes: maxMegabytes * 1_000_000 };
  return copyWithClass(
    deps,
    {
      selected,
      input,
      statusWhenWhole: ({ files }) => (files > 0 ? "complete" : "missing"),
      async copy(from, { name, collectionFolder }, guestCtx) {
        const plan = await planCopy(from, sources, guestCtx.signal);
        const destination = join(folder, collectionFolder);
        return copyTree({ ...options, plan, destination }, msg("ssh-downloading", { name }), guestCtx);
      },
    },
    ctx,
  );
}

/** Makes a new folder in `parent`, named by the local time: `2026-03-02_09-30-00`, with `_2` if that exists. */
async function createCollectionFolder(parent: string, time: Date): Promise<string> {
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
