import { type IsardError, isIsardError } from "../../../common/errors";
import type { Lab } from "../../../common/labs";

/** Something in a lab that cannot be done. `keys` is where it stands in a lab file. */
export interface LabProblem {
  keys: PropertyKey[];
  error: IsardError;
}

/** A lab, with the way to report its problems to whoever wrote it. */
export interface LabSource {
  lab: Lab;
  /** The lab is visible only because it does not say otherwise. */
  isVisibleByDefault?: boolean;
  throwIfInvalid(problems: readonly LabProblem[]): void;
}

/** The source of a lab that comes from flags or a form. It has no lines, so it reports its first problem. */
export function directSource(lab: Lab): LabSource {
  return {
    lab,
    throwIfInvalid([first]) {
      if (first) throw first.error;
    },
  };
}

/** Collects the problems of a lab, so that all are reported at once. */
export class Problems {
  readonly found: LabProblem[] = [];

  add(keys: PropertyKey[], error: IsardError): undefined {
    this.found.push({ keys, error });
  }

  /** Runs a check that makes no request. Its error becomes a problem, and the result is then undefined. */
  async check<T>(keys: PropertyKey[], check: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await check();
    } catch (error) {
      if (!isIsardError(error)) throw error;
      return this.add(keys, error);
    }
  }
}
