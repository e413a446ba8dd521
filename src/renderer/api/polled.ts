/**
 * Query options for data that the server's events cannot keep current. It is read when it is shown, and again every
 * few seconds while it stays in view.
 */
export const POLLED = { staleTime: 0, refetchInterval: 5000 } as const;
