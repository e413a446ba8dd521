import { isIsardError } from "../../../common/errors";
import { sleep } from "../../system/time";

const ATTEMPTS = 12;
const PAUSE_MS = 1000;

/** Retries a viewer request. Just after a start, the server may have no port or password, and it caches that reply. */
export async function retryUntilReady<T>(request: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await request();
    } catch (error) {
      if (!isIsardError(error, "viewer-not-ready") || attempt === ATTEMPTS) throw error;
    }
    await sleep(PAUSE_MS, signal);
  }
}
