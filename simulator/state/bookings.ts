import { randomUUID } from "node:crypto";
import { isOwner } from "./access";
import type { Database } from "./database";
import { orNotFound, preconditionError, ServerError } from "./errors";
import { isSettled } from "./states";
import type { Booking, Desktop, User } from "./types";

export interface NewBooking {
  start: number;
  end: number;
  title?: string | null;
  now?: boolean | null;
}

export function bookingsOf(store: Database, user: User, from = Date.now(), to = Number.POSITIVE_INFINITY): Booking[] {
  return store.bookings.filter(({ userId, start, end }) => userId === user.id && end >= from && start <= to);
}

export function nextBooking(store: Database, desktopId: string): Booking | undefined {
  const ahead = store.bookings.filter((booking) => booking.desktopId === desktopId && booking.end > Date.now());
  return ahead.sort((a, b) => a.start - b.start)[0];
}

export function book(store: Database, user: User, desktop: Desktop, { start, end, title, now }: NewBooking): Booking {
  if (desktop.hardware.gpus.length === 0) throw preconditionError("no_reservables", "The desktop has nothing to book");
  if (bookingsOf(store, user).length >= store.settings.maxBookings) {
    throw preconditionError("booking_max_items_exceeded", "The user has too many bookings");
  }
  const overlapping = store.bookings.filter((other) => other.start < end && other.end > start);
  if (end <= start || overlapping.length >= store.settings.gpuUnits) {
    throw new ServerError("conflict", "No GPU is free at that time", "booking_does_not_fit_date");
  }
  const id = randomUUID();
  const booking = store.bookings.put({
    id,
    userId: user.id,
    desktopId: desktop.id,
    title: title || desktop.name,
    start,
    end,
  });
  const takeEffect = (): void => {
    if (store.bookings.get(id)) store.desktops.update(desktop.id, { bookingId: id });
  };
  // Without `now` only the scheduler puts a booking in force, and it runs no job whose time has passed.
  if (now) takeEffect();
  else if (start > Date.now()) store.timers.after(id, start - Date.now(), takeEffect);
  store.timers.after(`end:${id}`, end - Date.now(), () => release(store, booking));
  return booking;
}

function release(store: Database, { id, desktopId }: Booking): void {
  if (store.desktops.get(desktopId)?.bookingId === id) store.desktops.update(desktopId, { bookingId: null });
}

export function dropBooking(store: Database, booking: Booking): void {
  store.bookings.remove(booking.id);
  release(store, booking);
}

export function cancelBooking(store: Database, user: User, id: string): void {
  const booking = orNotFound(store.bookings.get(id), "Booking");
  if (!isOwner(store, user, booking)) throw new ServerError("forbidden", `No access to ${id}`);
  const inProgress = booking.start <= Date.now() && booking.end >= Date.now();
  if (inProgress && !isSettled(store.desktops.require(booking.desktopId))) {
    throw preconditionError("booking_desktop_delete_stop", "The booked desktop is running");
  }
  dropBooking(store, booking);
}
