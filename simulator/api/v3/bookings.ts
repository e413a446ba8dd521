import * as z from "zod/mini";
import { htmlReply } from "../../http/reply";
import { ownedDesktop } from "../../state/access";
import { book, bookingsOf, cancelBooking } from "../../state/bookings";
import { ServerError, UncaughtServerError } from "../../state/errors";
import { bodyOf } from "../input";
import { type ApiRoute, forUser, RawReply } from "../route";
import { bookingEvent, listedBooking } from "../shapes/records";

const newBooking = z.object({
  element_id: z.string(),
  element_type: z.literal("desktop"),
  start: z.string(),
  end: z.string(),
  title: z.nullish(z.string()),
  now: z.optional(z.boolean()),
});

/** Parses a time with minutes and a zone. Anything else is NaN, a time with seconds included. */
function timeOf(date: string | null): number {
  return date && /^\d{4}-\d\d-\d\dT\d\d:\d\d(Z|[+-]\d\d:?\d\d)$/.test(date) ? Date.parse(date) : Number.NaN;
}

/** These routes send their JSON as `text/html`. */
function mislabelled(value: unknown): RawReply {
  return new RawReply(htmlReply(200, JSON.stringify(value)));
}

export const bookingRoutes: ApiRoute[] = [
  forUser("POST /booking/event", (call) => {
    const { world, user } = call;
    const body = bodyOf(call, newBooking);
    const [start, end] = [timeOf(body.start), timeOf(body.end)];
    if (Number.isNaN(start + end)) throw new ServerError("bad_request", "A date is not valid", "invalid_booking_date");
    return mislabelled(
      bookingEvent(world, book(world, user, ownedDesktop(world, user, body.element_id), { ...body, start, end })),
    );
  }),
  forUser("GET /bookings/user", ({ world, user, request: { url } }) => {
    const [from, to] = [timeOf(url.searchParams.get("startDate")), timeOf(url.searchParams.get("endDate"))];
    if (Number.isNaN(from + to)) throw new UncaughtServerError("Both dates are needed");
    return mislabelled(bookingsOf(world, user, from, to).map((booking) => listedBooking(world, booking)));
  }),
  forUser("DELETE /booking/event/:id", ({ world, user }, id) => cancelBooking(world, user, id)),
];
