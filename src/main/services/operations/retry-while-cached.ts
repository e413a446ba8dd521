import { msg } from "../../../common/messages/message";
import { sleep } from "../../system/time";
import type { OperationContext } from "./operation-context";

/** Retries of a refused request. They outlast the server's cache of desktops and templates, which is 10 s. */
const RETRIES = { attempts: 12, pauseMs: 1000 };

/** Repeats a request while `isStale` says that the server refused it because of old data in its cache. */
export async function retryWhileCached<T>(
  request: () => Promise<T>,
  isStale: (error: unknown) => boolean | Promise<boolean>,
  { signal, progress }: OperationContext,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await request();
    } catch (error) {
      if (attempt === RETRIES.attempts || !(await isStale(error))) throw error;
    }
    progress?.({ step: msg("server-cache-wait") });
    await sleep(RETRIES.pauseMs, signal);
  }
}
