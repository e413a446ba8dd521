import { type ErrorData, toIsardError } from "../../src/common/errors";

/** An error's fields under `--json`. */
export function errorJson(thrown: unknown): Omit<ErrorData, "kind"> {
  const { code, message, next, params } = toIsardError(thrown).describe("cli");
  return { code, message, next, params };
}
