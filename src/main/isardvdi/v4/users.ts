import type { BookingApi, TrashApi, UserApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { readBooking, readBookingLimits, readCalendar } from "../parsers/bookings";
import { isTrashEnabled, readTrash } from "../parsers/trash";
import { readAllowedHardware, readMember, readQuota, readUser, readUserConfig } from "../parsers/users";
import { bookingSpan, peopleSearch, spanBody } from "../request-bodies";

export function v4UserApi(client: ApiClient): UserApi {
  return {
    user: async (signal) => readUser((await client.get("/item/user/get-details", signal)).object()),
    userConfig: async (signal) => readUserConfig((await client.get("/item/user/get-config", signal)).object()),
    quota: async (signal) => readQuota((await client.get("/item/user/get-quotas", signal)).object()),
    allowedHardware: async (signal) =>
      readAllowedHardware((await client.get("/item/user/get-allowed-hardware", signal)).object()),
    async findPeople(kind, term, signal) {
      const { table, body } = peopleSearch(kind, term);
      const reply = await client.send("POST", route`/items/alloweds/term/${table}`, body, signal, { repeatable: true });
      return reply.items().map(readMember);
    },
    async takeNotices(signal) {
      const { readNotices } = await import("../parsers/notices");
      const reply = await client.send("GET", "/items/notifications/user/login/fullpage", undefined, signal);
      return readNotices(reply.items("notifications"));
    },
  };
}

export function v4TrashApi(client: ApiClient): TrashApi {
  return {
    trash: async (signal) => readTrash((await client.get("/items/recycle-bin", signal)).items("entries")),
    hasTrash: async (signal) =>
      isTrashEnabled((await client.get("/item/recycle-bin/get-user-cutoff-time", signal)).object()),
    restoreFromTrash: (id, signal) => client.execute("PUT", route`/item/recycle-bin/${id}/restore`, undefined, signal),
    purgeFromTrash: (id, signal) => client.execute("DELETE", route`/item/recycle-bin/${id}`, undefined, signal),
  };
}

export function v4BookingApi(client: ApiClient): BookingApi {
  return {
    async bookings(from, to, signal) {
      const path = route`/items/bookings?startDate=${from.toISOString()}&endDate=${to.toISOString()}`;
      return (await client.get(path, signal)).items().map(readBooking);
    },
    async bookNow(desktopId, minutes, signal) {
      const body = { item_id: desktopId, item_type: "desktop", ...bookingSpan(client.now(), minutes) };
      return readBooking((await client.send("POST", "/item/booking/event", body, signal)).object());
    },
    async bookAhead({ type, id }, span, signal) {
      const body = { item_id: id, item_type: type, ...spanBody(span) };
      return readBooking((await client.send("POST", "/item/booking/event", body, signal)).object());
    },
    bookingCalendar: async ({ type, id }, { start, end }, signal) =>
      readCalendar(await client.get(route`/item/booking/get-${type}/${id}?startDate=${start}&endDate=${end}`, signal)),
    bookingLimits: async ({ type, id }, signal) =>
      readBookingLimits((await client.get(route`/items/bookings/get-priority-${type}/${id}`, signal)).object()),
    cancelBooking: (id, signal) => client.execute("DELETE", route`/item/booking/event/${id}`, undefined, signal),
  };
}
