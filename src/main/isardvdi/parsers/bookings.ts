import type { Booking } from "../../../common/model";
import { asString, type JsonObject, nullableTime } from "../json";

export function readBooking(booking: JsonObject): Booking {
  return {
    id: asString(booking.id),
    itemId: asString(booking.item_id),
    title: asString(booking.title),
    start: nullableTime(booking.start) ?? "",
    end: nullableTime(booking.end) ?? "",
  };
}
