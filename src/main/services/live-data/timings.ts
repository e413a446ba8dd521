export const TIMINGS = {
  /** How long the socket may take to open before the status is "polling". */
  graceMs: 1500,
  /** The shortest pause between two loads that events ask for. Starting a class sends hundreds of events. */
  reloadMs: 200,
  /** The polling interval without a socket, and in a wait that has lasted over `shortWaitMs`. */
  pollMs: 5000,
  /** The polling interval in a wait. It applies with a socket too, since events can be many seconds late. */
  waitingPollMs: 1000,
  shortWaitMs: 60_000,
  /** How long a wait goes on while the server is unreachable. */
  unreachableMs: 60_000,
  /** The first pause before the socket or a failed load is tried again. It doubles. */
  retryMs: 1000,
  longestRetryMs: 30_000,
  /** The interval at which the computer's sleep is detected. */
  heartbeatMs: 20_000,
} as const;

/** The pause before a retry. It has jitter, so that a classroom's computers do not all retry at once. */
export function backOff(failures: number): number {
  return Math.min(TIMINGS.retryMs * 2 ** failures, TIMINGS.longestRetryMs) * (0.75 + Math.random() / 4);
}
