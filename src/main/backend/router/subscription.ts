import type { Unsubscribe } from "../../services";

export interface SubscriptionSink<T> {
  emit: (value: T) => void;
  end: () => void;
  fail: (error: unknown) => void;
}

/**
 * Turns a listener into a subscription. `listen` returns a cleanup function, which runs however the subscription ends.
 */
export async function* toSubscription<T>(
  signal: AbortSignal | undefined,
  listen: (sink: SubscriptionSink<T>) => Unsubscribe | Promise<Unsubscribe>,
): AsyncGenerator<T, void, undefined> {
  const queue: T[] = [];
  let outcome: { error?: unknown } | undefined;
  let wake = (): void => {};
  const finish = (how: { error?: unknown }): void => {
    outcome ??= how;
    wake();
  };
  const end = (): void => finish({});
  const emit = (value: T): void => {
    if (!outcome) queue.push(value);
    wake();
  };

  const unsubscribe = await listen({ emit, end, fail: (error) => finish({ error }) });
  signal?.addEventListener("abort", end, { once: true });
  try {
    while (!signal?.aborted) {
      if (queue.length > 0) yield* queue.splice(0);
      else if (outcome && "error" in outcome) throw outcome.error;
      else if (outcome) return;
      else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  } finally {
    signal?.removeEventListener("abort", end);
    unsubscribe();
  }
}
