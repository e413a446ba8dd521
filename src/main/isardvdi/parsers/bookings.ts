import type { Booking, BookingLimits } from "../../../common/model";
import type { ItemCalendar } from "../api";
import type { JsonReply } from "../api-client";
import { asArray, asObject, asString, type JsonObject, nullableNumber, nullableTime } from "../json";

export function readBooking(booking: JsonObject): Booking {
  return {
    id: asString(booking.id),
    itemId: asString(booking.item_id),
    userId: asString(booking.user_id),
    title: asString(booking.title),
    start: nullableTime(booking.start) ?? "",
    end: nullableTime(booking.end) ?? "",
  };
}

/** Reads a calendar, which is one list of bookings and spans. Only the bookings have an id. */
export function readCalendar(reply: JsonReply): ItemCalendar {
  const free = asArray(reply.value)
    .map(asObject)
    .flatMap((span) => {
      const [start, end] = [nullableTime(span.start), nullableTime(span.end)];
      const displacesOthers = span.event_type === "overridable";
      return start && end && (displacesOthers || span.event_type === "available")
        ? [{ start, end, displacesOthers }]
        : [];
    });
  return { bookings: reply.items().map(readBooking), free };
}

export function readBookingLimits(limits: JsonObject): BookingLimits {
  return {
    noticeMinutes: nullableNumber(limits.forbid_time) ?? 0,
    maxMinutes: nullableNumber(limits.max_time),
    maxBookings: nullableNumber(limits.max_items),
  };
}
