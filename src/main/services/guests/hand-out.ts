import { msg } from "../../../common/messages/message";
import type { OperationContext } from "../operations/operation-context";
import { type ClassCopyInput, type ClassCopyResult, copyWithClass } from "./class-copy";
import { localSources } from "./copy";
import type { GuestsDeps } from "./deps";
import { selectGuests } from "./select";
import { copyTree } from "./ssh/transfer/copy-tree";
import { LocalFileSystem } from "./ssh/transfer/local-file-system";
import { planCopy } from "./ssh/transfer/plan";
import { guestPath } from "./ssh/transfer/sftp-file-system";
import { TransferBudget } from "./ssh/transfer/transfer-budget";

export interface HandOutInput extends ClassCopyInput {
  /** The folder in each guest, from the guest user's home, which is the default. It is created if it is missing. */
  destination?: string;
  /** Replaces a student's file that differs, and leaves their version beside it. By default their file is kept. */
  replace?: boolean;
}

/** Copies local files and folders to each student. Nothing that a student changed is lost, so it is safe to repeat. */
export async function handOut(
  deps: GuestsDeps,
  input: HandOutInput,
  ctx: OperationContext,
): Promise<ClassCopyResult[]> {
  const { environment } = deps;
  const sources = await localSources(environment, input.sources);
  // One plan serves the whole class, and a mistake in it shows before a desktop is started.
  const local = new LocalFileSystem(environment.platform);
  const plan = await planCopy(local, { sources, recursive: true, exclude: input.exclude, environment }, ctx.signal);
  const selected = await selectGuests(deps, input.guests, ctx);
  const existing = input.replace ? "backup" : "keep-different";
  const request = { plan, destination: guestPath(input.destination ?? ""), intoFolder: true, existing } as const;
  const budget = new TransferBudget();
  return copyWithClass(
    deps,
    {
      selected,
      input,
      statusWhenWhole: () => "complete",
      copy: (to, { name }, guestCtx) => copyTree({ ...request, to, budget }, msg("ssh-uploading", { name }), guestCtx),
    },
    ctx,
  );
}
