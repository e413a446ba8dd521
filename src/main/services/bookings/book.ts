import { IsardError, isIsardError } from "../../../common/errors";
import { localTime } from "../../../common/formats";
import { BOOKING_DAYS_AHEAD } from "../../../common/limits";
import { msg } from "../../../common/messages/message";
import type { BookableItem, Booking, TimeSpan } from "../../../common/model";
import { parseMinutes, parseTime } from "../../../common/typed-times";
import type { OperationContext } from "../operations/operation-context";
import { sendOnce } from "../operations/send-once";
import { type BookingCalendar, type BookingTarget, calendar, MINUTE_MS } from "./calendar";
import type { BookingDeps } from "./deps";
import type { NamedBooking } from "./list-and-cancel";
import { overlaps } from "./spans";

/** The length of a booking that names no end, unless the user's limit is shorter. */
const DEFAULT_MINUTES = 60;

/** The times are as the user typed them. */
export interface BookInput {
  target: BookingTarget;
  from: string;
  until?: string;
  duration?: string;
}

/** Books GPUs for later. It returns one booking, or on 16 one for each machine of a class; it keeps all or none. */
export async function book(deps: BookingDeps, input: BookInput, ctx: OperationContext): Promise<NamedBooking[]> {
  const found = await calendar(deps, input.target, ctx);
  const { name } = found;
  const span = readSpan(input, found, new Date(deps.serverTime()));
  const made: Booking[] = [];
  try {
    for (const item of found.items) {
      ctx.signal?.throwIfAborted();
      made.push(await bookItem(deps, item, span));
    }
  } catch (error) {
    for (const { id } of made) {
      await deps.api.cancelBooking(id).catch(() => ctx.prompter?.notify(msg("desktop-booking-not-undone", { name })));
    }
    throw isIsardError(error, "booking-unavailable") ? explainUnavailable(found, span) : error;
  }
  if (found.free.some((free) => free.displacesOthers && overlaps(free, span)))
    ctx.prompter?.notify(msg("booking-displaces"));
  return made.map((booking) => ({ ...booking, name, owned: true }));
}

/** Reads the typed times, and checks them against the limits. The server leaves those checks to its web page. */
function readSpan({ from, until, duration }: BookInput, found: BookingCalendar, now: Date): TimeSpan {
  const { name, limits, earliest, latest, bookings } = found;
  const { noticeMinutes, maxMinutes } = limits;
  const start = parseTime(from, now);
  let minutes = Math.min(DEFAULT_MINUTES, maxMinutes ?? DEFAULT_MINUTES);
  if (duration !== undefined) minutes = parseMinutes(duration);
  if (until !== undefined) minutes = (parseTime(until, now, start).getTime() - start.getTime()) / MINUTE_MS;
  const end = start.getTime() + minutes * MINUTE_MS;

  if (start <= now) throw new IsardError("booking-in-past", { start: shown(start.toISOString()) });
  if (start < new Date(earliest))
    throw new IsardError("booking-too-soon", { minutes: noticeMinutes, earliest: shown(earliest) });
  if (maxMinutes !== null && minutes > maxMinutes)
    throw new IsardError("booking-too-long", { minutes, max: maxMinutes });
  if (minutes <= 0) throw new IsardError("booking-ends-first", { start: shown(start.toISOString()) });
  if (end > Date.parse(latest)) throw new IsardError("booking-too-far", { days: BOOKING_DAYS_AHEAD });
  const span = { start: start.toISOString(), end: new Date(end).toISOString() };
  const clash = bookings.find((booking) => overlaps(booking, span));
  if (clash) throw new IsardError("booking-exists", { name, start: shown(clash.start), end: shown(clash.end) });
  return span;
}

/** Books one item. The request is never aborted, since its reply has the id that undoes it. */
function bookItem({ api }: BookingDeps, item: BookableItem, span: TimeSpan): Promise<Booking> {
  return sendOnce(
    () => api.bookAhead(item, span),
    async () => (await api.bookingCalendar(item, span)).bookings.find(({ start }) => start === span.start),
  );
}

/** The error for a time that is taken. It names the next start at which a booking of that length fits. */
function explainUnavailable({ name, free }: BookingCalendar, span: TimeSpan): IsardError {
  const length = ({ start, end }: TimeSpan): number => Date.parse(end) - Date.parse(start);
  const next = free.find((each) => each.start > span.start && length(each) >= length(span));
  if (next) return new IsardError("booking-taken", { name, next: shown(next.start) });
  return new IsardError("booking-none-free", { name });
}

function shown(time: string): string {
  return localTime(time) ?? time;
}
