import { isIsardError } from "../../../common/errors";
import { sleep } from "../../system/time";

/** The pauses before each look-up. The server may still be at work when the connection breaks. */
const PAUSES_MS = [0, 500, 1500];

/**
 * Sends a write exactly once. When its reply is lost, `lookUp` finds out whether it took effect, and returns
 * undefined while there is no sign of that.
 */
export async function sendOnce<T>(
  send: () => Promise<T>,
  lookUp: () => Promise<T | undefined>,
  signal?: AbortSignal,
): Promise<T> {
  try {
    return await send();
  } catch (error) {
    if (!isIsardError(error, "reply-lost")) throw error;
    for (const pause of PAUSES_MS) {
      await sleep(pause, signal);
      const found = await lookUp().catch(() => undefined);
      if (found !== undefined) return found;
    }
    throw error;
  }
}

/** `sendOnce` for a write that returns nothing. */
export async function changeOnce(
  send: () => Promise<void>,
  tookEffect: () => Promise<boolean>,
  signal?: AbortSignal,
): Promise<void> {
  await sendOnce(
    () => send().then(() => true),
    async () => (await tookEffect()) || undefined,
    signal,
  );
}
