import { type ErrorData, toIsardError } from "../src/common/errors";
import type { Io } from "./io/io";
import { errorJson } from "./json/error";

const EXIT_CODES: Record<ErrorData["kind"], number> = {
  failure: 1,
  usage: 2,
  "signed-out": 4,
  timeout: 124,
  cancelled: 130,
};

/** Prints an error, as text or JSON, and returns its exit code. Every command's errors end here. */
export function printError(io: Io, thrown: unknown): number {
  const error = toIsardError(thrown);
  const origin = error.cause instanceof Error ? error.cause : error;
  if (origin.stack) io.debug(origin.stack);
  const data = errorJson(error);
  if (io.json) io.errorAsJson({ error: data });
  else if (error.kind === "cancelled") io.note(data.message);
  else io.error(data.message, data.next);
  return EXIT_CODES[error.kind];
}
