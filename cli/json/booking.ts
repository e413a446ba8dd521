import type { BookingCalendar, NamedBooking } from "../../src/main/services";

/** The `--json` fields of a booking. */
export function bookingJson({ id, name, itemId, title, start, end }: NamedBooking): object {
  return { id, name, itemId, title, start, end };
}

export function bookingCalendarJson({ id, name, limits, free }: BookingCalendar): object {
  return { id, name, limits, free };
}
