import type { Outcome } from "../../../common/outcomes";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import type { GuestSelection, GuestTarget, SelectedGuests } from "./select";
import type { SshOptions } from "./ssh/bastion/prepare-access";

/** The input that running a command and copying files share. */
export interface RunOnGuestsInput extends Partial<Pick<SshOptions, "identity" | "start">> {
  guests: GuestSelection;
}

export interface GuestResults<Result> extends Pick<SelectedGuests, "single"> {
  results: Result[];
}

/**
 * Runs `task` on each guest, several at a time, and goes on past a failure. A single guest's failure is thrown.
 * Unless `start` says otherwise, a single desktop is started if it is stopped, and several are not.
 */
export async function runOnGuests<Guest extends GuestTarget, Value>(
  { guests, single }: SelectedGuests<Guest>,
  { start = single, identity }: RunOnGuestsInput,
  ctx: OperationContext,
  task: (guest: Guest, options: SshOptions, ctx: OperationContext) => Promise<Value>,
): Promise<Outcome<Guest, Value>[]> {
  const outcomes = await runOnMany(
    guests,
    { run: (guest, guestCtx) => task(guest, { start, identity }, guestCtx) },
    ctx,
  );
  ctx.signal?.throwIfAborted();
  const [first] = outcomes;
  if (single && first && !first.ok) throw first.error;
  return outcomes;
}
