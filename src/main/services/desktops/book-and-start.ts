import { IsardError, isIsardError, toIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Booking, Named } from "../../../common/model";
import type { BookingApi } from "../../isardvdi/api";
import { sleep } from "../../system/time";
import type { OperationContext } from "../operations/operation-context";
import { sendOnce } from "../operations/send-once";

/** Retries of a start after its booking. The server reads bookings from a cache that lasts up to 15 s. */
const BOOKING_RETRIES = { attempts: 20, pauseMs: 1000 };

interface BookAndStartInput {
  desktop: Named;
  minutes: number;
  start: () => Promise<void>;
}

/** Books a desktop's GPU from now, and starts it. A cancellation also cancels the booking, to free the GPU. */
export async function bookAndStart(api: BookingApi, input: BookAndStartInput, ctx: OperationContext): Promise<void> {
  const {
    desktop: { id, name },
    minutes,
  } = input;
  const findBooking = async (): Promise<Booking | undefined> => {
    const now = Date.now();
    return (await api.bookings(new Date(now), new Date(now + minutes * 60_000))).find(({ itemId }) => itemId === id);
  };
  ctx.signal?.throwIfAborted();
  // The request is never aborted, since its reply has the id that a cancellation needs.
  const booking = await sendOnce(() => api.bookNow(id, minutes), findBooking);
  try {
    ctx.signal?.throwIfAborted();
    ctx.prompter?.notify(msg("desktop-booked", { name, minutes }));
    await startOnceBooked(input, ctx);
  } catch (error) {
    if (toIsardError(error).kind === "cancelled") {
      await api
        .cancelBooking(booking.id)
        .catch(() => ctx.prompter?.notify(msg("desktop-booking-not-undone", { name })));
    }
    throw error;
  }
}

/** Calls `start` until the server has seen the booking. */
async function startOnceBooked(
  { desktop: { name }, start }: BookAndStartInput,
  { signal, progress }: OperationContext,
): Promise<void> {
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
