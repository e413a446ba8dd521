import { IsardError } from "../../src/common/errors";
import type { Selection } from "../../src/main/services";

/** The selection that a command's names and `--all` stand for. */
export function toSelection(names: readonly string[], { all }: { all?: boolean }): Selection {
  if (all && names.length > 0) {
    throw new IsardError("usage", { problem: "Names cannot be given with --all.", hint: "Give one or the other." });
  }
  return all ? { all } : { names };
}
