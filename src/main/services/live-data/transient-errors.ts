import { isIsardError } from "../../../common/errors";

/** Whether an error means that the server is unreachable or failing, so that a later attempt may succeed. */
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
