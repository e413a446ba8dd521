import * as z from "zod/mini";
import { htmlReply } from "../../http/reply";
import { ownedBookable } from "../../state/access";
import { book, bookingsOf, cancelBooking } from "../../state/bookings";
import { ServerError, UncaughtServerError } from "../../state/errors";
import { bodyOf } from "../input";
import { type ApiRoute, forUser, RawReply } from "../route";
import { bookingCalendar, bookingEvent, bookingLimits, listedBooking } from "../shapes/records";

const newBooking = z.object({
  element_id: z.string(),
  element_type: z.enum(["desktop", "deployment"]),
  start: z.string(),
  end: z.string(),
  title: z.nullish(z.string()),
  now: z.optional(z.boolean()),
});

/** Parses a time with minutes and a zone. Anything else is NaN, a time with seconds included. */
function timeOf(date: string | null): number {
  return date && /^\d{4}-\d\d-\d\dT\d\d:\d\d(Z|[+-]\d\d:?\d\d)$/.test(date) ? Date.parse(date) : Number.NaN;
}

function rangeOf({ searchParams }: URL): [from: number, to: number] {
  const [from, to] = [timeOf(searchParams.get("startDate")), timeOf(searchParams.get("endDate"))];
  if (Number.isNaN(from + to)) throw new UncaughtServerError("Both dates are needed");
  return [from, to];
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
      bookingEvent(
        book(world, user, ownedBookable(world, user, body.element_type, body.element_id), { ...body, start, end }),
      ),
    );
  }),
  forUser("GET /bookings/user", ({ world, user, request }) =>
    mislabelled(bookingsOf(world, user, ...rangeOf(request.url)).map(listedBooking)),
  ),
  forUser("GET /bookings/user/:id/:type/all", ({ world, user, request }, id, type) =>
    mislabelled(bookingCalendar(world, ownedBookable(world, user, type, id), ...rangeOf(request.url))),
  ),
  forUser("GET /bookings/priority/:type/:id", ({ world, user }, type, id) =>
    mislabelled(bookingLimits(world, ownedBookable(world, user, type, id))),
  ),
  forUser("DELETE /booking/event/:id", ({ world, user }, id) => cancelBooking(world, user, id)),
];
