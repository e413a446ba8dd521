import { isIsardError } from "../../../common/errors";
import type { Member, SearchKind } from "../../../common/model";
import type { BookingApi, TrashApi, UserApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { asObject } from "../json";
import { readBooking, readBookingLimits, readCalendar } from "../parsers/bookings";
import { isTrashEnabled, readTrash } from "../parsers/trash";
import { readAllowedHardware, readMember, readQuota, readUser, readUserConfig } from "../parsers/users";
import { bookingSpan, bookingTime, peopleSearch, spanBody } from "../request-bodies";

export async function findPeople(
  client: ApiClient,
  kind: SearchKind,
  term: string,
  signal?: AbortSignal,
): Promise<Member[]> {
  const { table, body } = peopleSearch(kind, term);
  const reply = await client.send("POST", route`/admin/allowed/term/${table}`, body, signal, { repeatable: true });
  return reply.items().map(readMember);
}

export function v3UserApi(client: ApiClient): UserApi {
  return {
    user: async (signal) => readUser((await client.get("/user", signal)).object()),
    async userConfig(signal) {
      try {
        const reply = await client.send("GET", "/user/config", undefined, signal, {
          repeatable: true,
          needsLogin: true,
        });
        return readUserConfig(reply.object());
      } catch (error) {
        // The route refuses an API key whose user has no session. The bastion is then assumed at the server's address.
        if (isIsardError(error, "not-allowed"))
          return { httpPort: 80, bastion: { host: null, sshPort: null }, maySetBastionDomains: false };
        throw error;
      }
    },
    quota: async (signal) => readQuota((await client.get("/user", signal)).object()),
    allowedHardware: async (signal) =>
      readAllowedHardware((await client.get("/user/hardware/allowed", signal)).object()),
    findPeople: (kind, term, signal) => findPeople(client, kind, term, signal),
    async takeNotices(signal) {
      const { flattenNotices, readNotices } = await import("../parsers/notices");
      const reply = await client.send("GET", "/notification/user/login/fullpage", undefined, signal);
      return readNotices(flattenNotices(asObject(reply.object().notifications)));
    },
  };
}

export function v3TrashApi(client: ApiClient): TrashApi {
  return {
    async trash(signal, addedIds = []) {
      const entries = (await client.get("/recycle_bin/item_count/user", signal)).items();
      for (const id of addedIds.filter((added) => entries.every((entry) => entry.id !== added))) {
        try {
          entries.push((await client.get(route`/recycle_bin/${id}`, signal)).object());
        } catch (error) {
          // The entry is left out, and comes with the list once the server's cache expires.
          if (!isIsardError(error, "not-found", "not-allowed", "server-failed")) throw error;
        }
      }
      return readTrash(entries);
    },
    hasTrash: async (signal) => isTrashEnabled((await client.get("/recycle-bin/user/cutoff-time", signal)).object()),
    restoreFromTrash: (id, signal) => client.execute("PUT", route`/recycle_bin/restore/${id}`, undefined, signal),
    purgeFromTrash: (id, signal) => client.execute("DELETE", route`/recycle_bin/${id}`, undefined, signal),
  };
}

export function v3BookingApi(client: ApiClient): BookingApi {
  return {
    async bookings(from, to, signal) {
      const path = route`/bookings/user?startDate=${bookingTime(from)}&endDate=${bookingTime(to)}`;
      return (await client.get(path, signal)).items().map(readBooking);
    },
    async bookNow(desktopId, minutes, signal) {
      const body = { element_id: desktopId, element_type: "desktop", ...bookingSpan(client.now(), minutes) };
      return readBooking((await client.send("POST", "/booking/event", body, signal)).object());
    },
    async bookAhead({ type, id }, span, signal) {
      const body = { element_id: id, element_type: type, ...spanBody(span) };
      return readBooking((await client.send("POST", "/booking/event", body, signal)).object());
    },
    async bookingCalendar({ type, id }, span, signal) {
      const { start, end } = spanBody(span);
      return readCalendar(
        await client.get(route`/bookings/user/${id}/${type}/all?startDate=${start}&endDate=${end}`, signal),
      );
    },
    bookingLimits: async ({ type, id }, signal) =>
      readBookingLimits((await client.get(route`/bookings/priority/${type}/${id}`, signal)).object()),
    cancelBooking: (id, signal) => client.execute("DELETE", route`/booking/event/${id}`, undefined, signal),
  };
}
