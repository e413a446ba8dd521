import type { Desktop } from "../../src/common/model";
import type { BatchResult } from "../../src/common/outcomes";
import type { FlagValues } from "../definition";
import type { Io } from "../io/io";
import type { Presentation } from "./batch-output";
import { reportOutcomes } from "./batch-output";
import type { bookFlags } from "./desktop-flags";

/** The options of a start, from the flags that `start`, `restart` and `deployment start` share. */
export function startOptions(flags: FlagValues<typeof bookFlags> & { timeout: number }): {
  timeoutSeconds: number;
  bookMinutes?: number;
} {
  return { timeoutSeconds: flags.timeout, bookMinutes: flags.book ? flags.bookMinutes : undefined };
}

/** The state after a stop. A bare "Failed" would read as if stopping had failed. */
export function stoppedText({ state }: Desktop): string {
  return state === "Failed" ? "Off (its state is Failed)" : state;
}

/** Prints the result of a start or stop. Ctrl-C ends only the waiting, so it says that. */
export async function reportPowerResult<D extends Desktop>(
  io: Io,
  result: BatchResult<D, D>,
  presentation: Presentation<D, D>,
): Promise<void> {
  if (!io.json && result.outcomes.some((outcome) => !outcome.ok && outcome.error.kind === "cancelled")) {
    io.note("The server carries on with what it has already been asked. `isard list` shows how far it is.");
  }
  await reportOutcomes(io, result, presentation);
}
