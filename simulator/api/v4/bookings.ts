import * as z from "zod/mini";
import { ownedBookable } from "../../state/access";
import { book, bookingsOf, cancelBooking } from "../../state/bookings";
import { MINUTE, wholeMinute } from "../../state/dates";
import { bodyOf, InvalidInput } from "../input";
import { type ApiRoute, forUser, type RouteContext } from "../route";
import { bookingCalendar, bookingEvent, bookingLimits, listedBooking } from "../shapes/records";
import { created } from "./replies";

const ZONED_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/;
const DEFAULT_RANGE = 30 * 24 * 60 * MINUTE;

const minute = z.pipe(
  z.string().check(z.regex(ZONED_DATE)),
  z.transform((date) => wholeMinute(Date.parse(date))),
);

const newBooking = z.object({
  item_id: z.string(),
  item_type: z._default(z.enum(["desktop", "deployment"]), "desktop"),
  start: minute,
  end: minute,
  title: z.nullish(z.string()),
  now: z.nullish(z.boolean()),
});

function queryTime({ request }: RouteContext, name: string, fallback?: number): number {
  const input = request.url.searchParams.get(name);
  if (input === null && fallback !== undefined) return fallback;
  if (input !== null && ZONED_DATE.test(input)) return Date.parse(input);
  throw new InvalidInput([{ loc: ["query", name], msg: "A date needs a zone", type: "timezone_aware", input }]);
}

export const bookingRoutes: ApiRoute[] = [
  forUser("POST /item/booking/event", (call) => {
    const { world, user } = call;
    const order = bodyOf(call, newBooking);
    return created(bookingEvent(book(world, user, ownedBookable(world, user, order.item_type, order.item_id), order)));
  }),
  forUser("GET /items/bookings", (call) => {
    const from = queryTime(call, "startDate", Date.now());
    const to = queryTime(call, "endDate", Date.now() + DEFAULT_RANGE);
    return bookingsOf(call.world, call.user, from, to).map(listedBooking);
  }),
  forUser("GET /item/booking/get-(desktop|deployment)/:id", (call, type, id) => {
    const item = ownedBookable(call.world, call.user, type, id);
    return bookingCalendar(call.world, item, queryTime(call, "startDate"), queryTime(call, "endDate"));
  }),
  forUser("GET /items/bookings/get-priority-(desktop|deployment)/:id", ({ world, user }, type, id) =>
    bookingLimits(world, ownedBookable(world, user, type, id)),
  ),
  forUser("DELETE /item/booking/event/:id", ({ world, user }, id) => cancelBooking(world, user, id)),
];
