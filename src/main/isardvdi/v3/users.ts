import { isIsardError } from "../../../common/errors";
import type { Member, SearchKind } from "../../../common/model";
import type { BookingApi, TrashApi, UserApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { row } from "../parsers/fields";
import { keepsTrash, readBooking, readTrash } from "../parsers/library";
import { readAllowedHardware, readMember, readQuota, readUser, readUserConfig } from "../parsers/users";
import { bookingSpan, bookingTime, peopleSearch } from "../request-bodies";

export async function findPeople(
  call: ApiClient,
  kind: SearchKind,
  term: string,
  signal?: AbortSignal,
): Promise<Member[]> {
  const { table, body } = peopleSearch(kind, term);
  const reply = await call.send("POST", route`/admin/allowed/term/${table}`, body, signal, { repeatable: true });
  return reply.rows().map(readMember);
}

export function userApi(call: ApiClient): UserApi {
  return {
    user: async (signal) => readUser((await call.read("/user", signal)).row()),
    async userConfig(signal) {
      try {
        const reply = await call.send("GET", "/user/config", undefined, signal, { repeatable: true, needsLogin: true });
        return readUserConfig(reply.row());
      } catch (error) {
        // An API key alone is not told where the bastion is. Unless it was moved, it is at the server's own address.
        if (isIsardError(error, "not-allowed")) return { bastion: { host: null, sshPort: null } };
        throw error;
      }
    },
    quota: async (signal) => readQuota((await call.read("/user", signal)).row()),
    allowedHardware: async (signal) => readAllowedHardware((await call.read("/user/hardware/allowed", signal)).row()),
    findPeople: (kind, term, signal) => findPeople(call, kind, term, signal),
    async takeNotices(signal) {
      const { flattenNotices, readNotices } = await import("../parsers/notices");
      const reply = await call.send("GET", "/notification/user/login/fullpage", undefined, signal);
      return readNotices(flattenNotices(row(reply.row().notifications)));
    },
  };
}

export function trashApi(call: ApiClient): TrashApi {
  return {
    trash: async (signal) => readTrash((await call.read("/recycle_bin/item_count/user", signal)).rows()),
    hasTrash: async (signal) => keepsTrash((await call.read("/recycle-bin/user/cutoff-time", signal)).row()),
    restoreFromTrash: (id, signal) => call.act("PUT", route`/recycle_bin/restore/${id}`, undefined, signal),
    purgeFromTrash: (id, signal) => call.act("DELETE", route`/recycle_bin/${id}`, undefined, signal),
  };
}

export function bookingApi(call: ApiClient): BookingApi {
  return {
    async bookings(from, to, signal) {
      const path = route`/bookings/user?startDate=${bookingTime(from)}&endDate=${bookingTime(to)}`;
      return (await call.read(path, signal)).rows().map(readBooking);
    },
    async bookNow(desktopId, minutes, signal) {
      const body = { element_id: desktopId, element_type: "desktop", ...bookingSpan(call.now(), minutes) };
      return readBooking((await call.send("POST", "/booking/event", body, signal)).row());
    },
    cancelBooking: (id, signal) => call.act("DELETE", route`/booking/event/${id}`, undefined, signal),
  };
}
