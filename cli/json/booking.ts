import type { NamedBooking } from "../../src/main/services";

/** The `--json` fields of a booking. */
export function bookingJson({ id, name, itemId, title, start, end }: NamedBooking): object {
  return { id, name, itemId, title, start, end };
}
