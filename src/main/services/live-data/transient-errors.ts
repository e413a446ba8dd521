import { isIsardError } from "../../../common/errors";

/** The server is out of reach, as opposed to refusing. It often passes by itself. */
export function isTransient(error: unknown): boolean {
  return isIsardError(
    error,
    "unreachable",
    "host-not-found",
    "connection-lost",
    "reply-timeout",
    "proxy-unreachable",
    "proxy-cannot-reach",
    "server-down",
    "server-busy",
    "server-failed",
    "server-sent-page",
  );
}
