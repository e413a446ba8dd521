import { type Message, msg } from "../../../common/messages/message";
import type { Outcome } from "../../../common/outcomes";
import { StartOrder } from "../desktops/start-order";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import type { GuestSelection, GuestTarget, SelectedGuests } from "./select";
import type { SshOptions } from "./ssh/bastion/prepare-access";

/** How many of the awaited guests the progress line names. */
const MAX_NAMES = 3;

/** The input that every action on many guests takes. */
export interface RunOnGuestsInput extends Partial<Pick<SshOptions, "identity" | "start">> {
  guests: GuestSelection;
}

export interface GuestResults<Result> extends Pick<SelectedGuests, "single"> {
  results: Result[];
}

export interface RunOnGuestsOptions<Guest, Value> extends Omit<RunOnGuestsInput, "guests"> {
  /** Receives each guest's outcome as it comes. */
  onOutcome?: (outcome: Outcome<Guest, Value>) => void;
}

/**
 * Runs `task` on all the guests at once. The SSH layer limits the requests and logins in progress, so a slow guest
 * holds up no other. With several guests it never rejects: after a cancel, the unfinished have that as their error.
 * A single guest's failure is thrown. Unless `start` says otherwise, a single desktop is started, and several are not.
 */
export async function runOnGuests<Guest extends GuestTarget, Value>(
  { guests, single }: SelectedGuests<Guest>,
  { start = single, identity, onOutcome }: RunOnGuestsOptions<Guest, Value>,
  ctx: OperationContext,
  task: (guest: Guest, options: SshOptions, ctx: OperationContext) => Promise<Value>,
): Promise<Outcome<Guest, Value>[]> {
  const startOrder = new StartOrder();
  const run = (guest: Guest, guestCtx: OperationContext): Promise<Value> =>
    task(guest, { start, identity, startOrder }, guestCtx);
  const steps = { run, limit: Number.POSITIVE_INFINITY, onOutcome, describePending };
  const outcomes = await runOnMany(guests, steps, ctx);
  const [first] = outcomes;
  if (single && first && !first.ok) throw first.error;
  return outcomes;
}

function describePending(pending: GuestTarget[]): Message {
  const names = pending
    .slice(0, MAX_NAMES)
    .map(({ name }) => name)
    .join(", ");
  return msg(pending.length > MAX_NAMES ? "ssh-waiting-for-many" : "ssh-waiting-for", { names });
}
