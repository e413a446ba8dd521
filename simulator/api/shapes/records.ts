import type { Database } from "../../state/database";
import { serverDate } from "../../state/dates";
import { BYTES_PER_DISK } from "../../state/quotas";
import type { Booking, TrashEntry } from "../../state/types";
import type { Json } from "./common";

export function bookingEvent(store: Database, { id, desktopId, userId, title, start, end }: Booking): Json {
  return {
    id,
    item_id: desktopId,
    item_type: "desktop",
    units: 1,
    reservables: { vgpus: store.desktops.require(desktopId).hardware.gpus },
    start: serverDate(start),
    end: serverDate(end),
    title,
    user_id: userId,
    editable: start > Date.now(),
  };
}

export function listedBooking(store: Database, booking: Booking): Json {
  return { ...bookingEvent(store, booking), event_type: "event", plans: [] };
}

export function listedTrashEntry(store: Database, entry: TrashEntry): Json {
  const { name } = store.users.require(entry.userId);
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
