import { randomUUID } from "node:crypto";
import { isOwner } from "./access";
import type { Database } from "./database";
import { MINUTE, wholeMinute } from "./dates";
import { orNotFound, preconditionError, ServerError } from "./errors";
import { isSettled } from "./states";
import type { Booking, Deployment, Desktop, User } from "./types";

/** The length of the administrator's GPU plan, which begins now. */
const PLAN_LENGTH = 365 * 24 * 60 * MINUTE;

export interface NewBooking {
  start: number;
  end: number;
  title?: string | null;
  now?: boolean | null;
}

export type Bookable = Desktop | Deployment;

/**
 * The user's bookings of desktops, and those of their deployment. The server's query puts all the user's deployments
 * in one key, so it finds a deployment's bookings only for a user who has exactly one desktop in any.
 */
export function bookingsOf(store: Database, user: User, from = Date.now(), to = Number.POSITIVE_INFINITY): Booking[] {
  const key = store.desktops.filter((d) => d.userId === user.id && d.deploymentId !== null).map((d) => d.deploymentId);
  const isListed = ({ itemType, itemId, userId }: Booking): boolean =>
    itemType === "desktop" ? userId === user.id : key.join() === itemId;
  return store.bookings.filter((booking) => isListed(booking) && booking.end >= from && booking.start <= to);
}

export function nextBooking(store: Database, itemId: string): Booking | undefined {
  const ahead = store.bookings.filter((booking) => booking.itemId === itemId && booking.end > Date.now());
  return ahead.sort((a, b) => a.start - b.start)[0];
}

function bookedDesktops(store: Database, itemId: string): Desktop[] {
  return store.desktops.filter(({ id, deploymentId }) => id === itemId || deploymentId === itemId);
}

function gpusOfItem(item: Bookable): string[] {
  return "kind" in item ? item.hardware.gpus : [...new Set(item.desktopSpecs.flatMap(({ hardware }) => hardware.gpus))];
}

/** What a booking of the item takes: a unit for each desktop that has a GPU. */
export function demandOf(store: Database, item: Bookable): Pick<Booking, "gpus" | "units"> {
  const gpus = gpusOfItem(item);
  if (gpus.length === 0) throw preconditionError("no_reservables", "The item has nothing to book");
  return { gpus, units: bookedDesktops(store, item.id).filter(({ hardware }) => hardware.gpus.length > 0).length };
}

function fits(store: Database, units: number, start: number, end: number): boolean {
  const overlapping = store.bookings.filter((other) => other.start < end && other.end > start);
  return overlapping.reduce((sum, other) => sum + other.units, units) <= store.settings.gpuUnits;
}

/** The spans of the plan in which the item fits. They are not cut to the range that a request names. */
export function freeSpans(store: Database, item: Bookable): { start: number; end: number }[] {
  const { units } = demandOf(store, item);
  const first = wholeMinute(Date.now());
  const changes = store.bookings.all().flatMap(({ start, end }) => [start, end]);
  const edges = [...new Set([...changes.filter((time) => time > first), first + PLAN_LENGTH])].sort((a, b) => a - b);
  const spans: { start: number; end: number }[] = [];
  for (const [index, end] of edges.entries()) {
    const start = edges[index - 1] ?? first;
    if (!fits(store, units, start, end)) continue;
    const last = spans.at(-1);
    if (last?.end === start) last.end = end;
    else spans.push({ start, end });
  }
  return spans;
}

export function book(store: Database, user: User, item: Bookable, { start, end, title, now }: NewBooking): Booking {
  const demand = demandOf(store, item);
  const ahead = store.bookings.filter((other) => other.userId === user.id && other.start > Date.now());
  if (ahead.length >= store.settings.maxBookings) {
    throw preconditionError("booking_max_items_exceeded", "The user has too many bookings");
  }
  if (end <= start || !fits(store, demand.units, start, end)) {
    throw new ServerError("conflict", "No GPU is free at that time", "booking_does_not_fit_date");
  }
  const id = randomUUID();
  const booking = store.bookings.put({
    id,
    userId: user.id,
    itemType: "kind" in item ? "desktop" : "deployment",
    itemId: item.id,
    ...demand,
    title: title || item.name,
    start,
    end,
  });
  // The booking stays stored, and never takes effect.
  if (now && booking.itemType === "deployment")
    throw new ServerError("bad_request", "A deployment cannot be booked from now");
  const takeEffect = (): void => {
    if (!store.bookings.get(id)) return;
    for (const desktop of bookedDesktops(store, item.id)) store.desktops.update(desktop.id, { bookingId: id });
  };
  // Without `now` only the scheduler puts a booking in force, and it runs no job whose time has passed.
  if (now) takeEffect();
  else if (start > Date.now()) store.timers.after(id, start - Date.now(), takeEffect);
  store.timers.after(`end:${id}`, end - Date.now(), () => release(store, booking));
  return booking;
}

function release(store: Database, { id }: Booking): void {
  for (const desktop of store.desktops.filter(({ bookingId }) => bookingId === id))
    store.desktops.update(desktop.id, { bookingId: null });
}

export function dropBooking(store: Database, booking: Booking): void {
  store.bookings.remove(booking.id);
  release(store, booking);
}

export function cancelBooking(store: Database, user: User, id: string): void {
  const booking = orNotFound(store.bookings.get(id), "Booking");
  if (!isOwner(store, user, booking)) throw new ServerError("forbidden", `No access to ${id}`);
  const inProgress = booking.start <= Date.now() && booking.end >= Date.now();
  if (inProgress && !bookedDesktops(store, booking.itemId).every(isSettled)) {
    throw preconditionError(`booking_${booking.itemType}_delete_stop`, "A booked desktop is running");
  }
  dropBooking(store, booking);
}
