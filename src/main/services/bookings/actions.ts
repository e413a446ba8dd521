import { book } from "./book";
import { calendar, listBookable } from "./calendar";
import { cancel, list } from "./list-and-cancel";

/** The actions on GPU bookings, as `account.loadBookings` offers them. */
export const bookingActions = { list, listBookable, calendar, book, cancel };
