import type { BookingApi, TrashApi, UserApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { keepsTrash, readBooking, readTrash } from "../parsers/library";
import { readAllowedHardware, readMember, readQuota, readUser, readUserConfig } from "../parsers/users";
import { bookingSpan, peopleSearch } from "../request-bodies";

export function userApi(call: ApiClient): UserApi {
  return {
    user: async (signal) => readUser((await call.read("/item/user/get-details", signal)).row()),
    userConfig: async (signal) => readUserConfig((await call.read("/item/user/get-config", signal)).row()),
    quota: async (signal) => readQuota((await call.read("/item/user/get-quotas", signal)).row()),
    allowedHardware: async (signal) =>
      readAllowedHardware((await call.read("/item/user/get-allowed-hardware", signal)).row()),
    async findPeople(kind, term, signal) {
      const { table, body } = peopleSearch(kind, term);
      const reply = await call.send("POST", route`/items/alloweds/term/${table}`, body, signal, { repeatable: true });
      return reply.rows().map(readMember);
    },
    async takeNotices(signal) {
      const { readNotices } = await import("../parsers/notices");
      const reply = await call.send("GET", "/items/notifications/user/login/fullpage", undefined, signal);
      return readNotices(reply.rows("notifications"));
    },
  };
}

export function trashApi(call: ApiClient): TrashApi {
  return {
    trash: async (signal) => readTrash((await call.read("/items/recycle-bin", signal)).rows("entries")),
    hasTrash: async (signal) => keepsTrash((await call.read("/item/recycle-bin/get-user-cutoff-time", signal)).row()),
    restoreFromTrash: (id, signal) => call.act("PUT", route`/item/recycle-bin/${id}/restore`, undefined, signal),
    purgeFromTrash: (id, signal) => call.act("DELETE", route`/item/recycle-bin/${id}`, undefined, signal),
  };
}

export function bookingApi(call: ApiClient): BookingApi {
  return {
    async bookings(from, to, signal) {
      const path = route`/items/bookings?startDate=${from.toISOString()}&endDate=${to.toISOString()}`;
      return (await call.read(path, signal)).rows().map(readBooking);
    },
    async bookNow(desktopId, minutes, signal) {
      const body = { item_id: desktopId, item_type: "desktop", ...bookingSpan(call.now(), minutes) };
      return readBooking((await call.send("POST", "/item/booking/event", body, signal)).row());
    },
    cancelBooking: (id, signal) => call.act("DELETE", route`/item/booking/event/${id}`, undefined, signal),
  };
}
