import { isIsardError } from "../../src/common/errors";
import type { Desktop } from "../../src/common/model";
import { type Batch, type Outcome, runBatch } from "../../src/main/services/operations/run-on-many";
import type { Io } from "../io/io";

/** Starts or stops desktops with progress. Ctrl-C ends only the waiting, so it says that. */
export async function runPowerBatch(
  io: Io,
  desktops: Desktop[],
  batch: Batch<Desktop, Desktop>,
): Promise<Outcome<Desktop, Desktop>[]> {
  try {
    return await io.withProgress((ctx) => runBatch(desktops, batch, ctx));
  } catch (error) {
    if (isIsardError(error, "cancelled") && !io.json) {
      io.note("The server carries on with what it has already been asked. `isard list` shows how far it is.");
    }
    throw error;
  }
}
