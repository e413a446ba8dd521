import { type Bookable, demandOf, freeSpans } from "../../state/bookings";
import type { Database } from "../../state/database";
import { serverDate } from "../../state/dates";
import { BYTES_PER_DISK } from "../../state/quotas";
import { trashEntryOwner } from "../../state/trash";
import type { Booking, TrashEntry } from "../../state/types";
import type { Json } from "./common";

export function bookingEvent({ id, itemId, itemType, units, gpus, userId, title, start, end }: Booking): Json {
  return {
    id,
    item_id: itemId,
    item_type: itemType,
    units,
    reservables: { vgpus: gpus },
    start: serverDate(start),
    end: serverDate(end),
    title,
    user_id: userId,
    editable: start > Date.now(),
  };
}

export function listedBooking(booking: Booking): Json {
  return { ...bookingEvent(booking), event_type: "event", plans: [] };
}

/** An item's bookings in a range, then its free spans. */
export function bookingCalendar(store: Database, item: Bookable, from: number, to: number): Json[] {
  const bookings = store.bookings.filter(({ itemId, start, end }) => itemId === item.id && start <= to && end >= from);
  const spans = freeSpans(store, item).map(({ start, end }) => ({
    start: serverDate(start),
    end: serverDate(end),
    event_type: "available",
    units: "Enough",
  }));
  return [...bookings.map(listedBooking), ...spans];
}

export function bookingLimits(store: Database, item: Bookable): Json {
  const { bookingNotice, longestBooking, maxBookings } = store.settings;
  const priority = Object.fromEntries(demandOf(store, item).gpus.map((gpu) => [gpu, 1]));
  return { priority, forbid_time: bookingNotice, max_time: longestBooking, max_items: maxBookings, name: item.name };
}

export function listedTrashEntry(store: Database, entry: TrashEntry): Json {
  const name = trashEntryOwner(store, entry)?.name ?? null;
  const storages = entry.desktops.length + entry.templates.length;
  return {
    id: entry.id,
    item_name: entry.name || null,
    item_type: entry.kind,
    status: entry.state,
    accessed: entry.accessed,
    size: storages * BYTES_PER_DISK,
    agent_id: entry.userId,
    agent_name: name,
    agent_type: "user",
    owner_id: entry.userId,
    owner_name: name,
    desktops: entry.desktops.length,
    templates: entry.templates.length,
    deployments: entry.deployments.length,
    storages,
    categories: 0,
    groups: entry.groups.length,
    users: entry.users.length,
    targets: [],
    last: null,
  };
}

/** One trash entry on 16. It has the deleted rows in place of their counts; here each is only an id and a name. */
export function wholeTrashEntry(store: Database, entry: TrashEntry): Json {
  const named = (rows: { id: string; name: string }[]): Json[] => rows.map(({ id, name }) => ({ id, name }));
  const { last: _last, ...listed } = listedTrashEntry(store, entry);
  return {
    ...listed,
    desktops: named(entry.desktops),
    templates: named(entry.templates),
    deployments: named(entry.deployments),
    storages: [],
    categories: [],
    groups: [],
    users: [],
  };
}
