import { localTime } from "../../../src/common/formats";
import type { FreeSpan } from "../../../src/common/model";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { bookingCalendarJson } from "../../json/booking";
import { desktopName } from "../../shared/desktop-flags";
import { bookedClassFlag, timeZoneName, toBookingTarget } from "./flags";

const COLUMNS: Column<FreeSpan>[] = [
  { header: "From", value: ({ start }) => localTime(start), whole: true },
  { header: "Until", value: ({ end }) => localTime(end), whole: true },
  { header: "GPUs", value: ({ displacesOthers }) => (displacesOthers ? "held by users of lower priority" : "free") },
];

export default defineCommand({
  name: "free",
  summary: "Show when a desktop or class can be booked, and your limits",
  arguments: { name: desktopName },
  flags: { class: bookedClassFlag, json: jsonFlag },
  async run({ account, io, ctx }, { name }, flags) {
    const target = toBookingTarget(name, flags.class);
    const calendar = await (await account.loadBookings()).calendar(target, ctx);
    if (io.json) return io.print(bookingCalendarJson(calendar));
    await io.printTable([], COLUMNS, calendar.free, `There is no time with enough free GPUs for "${calendar.name}".`);
    const { maxMinutes, maxBookings, noticeMinutes } = calendar.limits;
    if (calendar.free.length > 0) io.note(`Times are in ${timeZoneName()} time.`);
    if (maxMinutes !== null) io.note(`Longest booking: ${maxMinutes} min`);
    if (maxBookings !== null) io.note(`Most bookings ahead: ${maxBookings}`);
    if (noticeMinutes > 0) io.note(`Notice needed: ${noticeMinutes} min`);
  },
});
