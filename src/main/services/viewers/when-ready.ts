import { isIsardError } from "../../../common/errors";
import { sleep } from "../../system/time";

const ATTEMPTS = 12;
const PAUSE_MS = 1000;

/** Just after a start the server may have no port or password yet, and caches that answer for a while. */
export async function whenReady<T>(ask: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await ask();
    } catch (error) {
      if (!isIsardError(error, "viewer-not-ready") || attempt === ATTEMPTS) throw error;
    }
    await sleep(PAUSE_MS, signal);
  }
}
