import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Named } from "../../../common/model";
import type { BookingApi } from "../../isardvdi/api";
import { sleep } from "../../system/time";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";

/** Retries of a start after its booking. The server reads bookings from a cache that lasts up to 15 s. */
const BOOKING_RETRIES = { attempts: 20, pauseMs: 1000 };

/** Books a desktop's GPU from now, then calls `start` until the server has seen the booking. */
export async function bookAndStart(
  api: BookingApi,
  { desktop: { id, name }, minutes, start }: { desktop: Named; minutes: number; start: () => Promise<void> },
  { signal, prompter, progress }: OperationContext,
): Promise<void> {
  const isBooked = async (): Promise<boolean> => {
    const now = Date.now();
    const bookings = await api.bookings(new Date(now), new Date(now + minutes * 60_000), signal);
    return bookings.some(({ itemId }) => itemId === id);
  };
  await changeOnce(async () => void (await api.bookNow(id, minutes, signal)), isBooked, signal);
  prompter?.notify(msg("desktop-booked", { name, minutes }));
  for (let attempt = 1; ; attempt++) {
    try {
      return await start();
    } catch (error) {
      if (!isIsardError(error, "booking-needed")) throw error;
      if (attempt === BOOKING_RETRIES.attempts) throw new IsardError("booking-not-seen", { name });
    }
    progress?.({ step: msg("desktop-awaiting-booking", { name }) });
    await sleep(BOOKING_RETRIES.pauseMs, signal);
  }
}
