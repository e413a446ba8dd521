import { localTime } from "../../../src/common/formats";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { bookingJson } from "../../json/booking";
import { desktopName } from "../../shared/desktop-flags";
import { bookedClassFlag, timeZoneName, toBookingTarget } from "./flags";

export default defineCommand({
  name: "add",
  summary: "Book a GPU for later, for a desktop or a whole class",
  description:
    "A time is like 9:00, 'tomorrow 3pm', 'dilluns 9h', '25/3 9:00' or '2027-03-02 9:00', in this computer's time " +
    "zone unless it ends in an offset such as +01:00. A date that can be read in two ways, such as 3/4, is refused.",
  arguments: { name: desktopName },
  flags: {
    class: bookedClassFlag,
    from: { value: "time", help: "When it begins", required: true, single: true },
    until: { value: "time", help: "When it ends; a time alone is on the same day", single: true, conflicts: ["for"] },
    for: { value: "duration", help: "How long it lasts, such as 90m or 2h; by default an hour", single: true },
    json: jsonFlag,
  },
  examples: [
    ["isard booking add blender --from 'tomorrow 9:00' --for 2h", "Book a desktop"],
    ["isard booking add --class 3D --from 'monday 8:00' --until 10:00", "Book a GPU for each student"],
  ],
  async run({ account, io, ctx }, { name }, flags) {
    const input = {
      target: toBookingTarget(name, flags.class),
      from: flags.from,
      until: flags.until,
      duration: flags.for,
    };
    const bookings = await (await account.loadBookings()).book(input, ctx);
    const [first] = bookings;
    const text =
      first &&
      `${first.name}: booked from ${localTime(first.start)} until ${localTime(first.end)} (${timeZoneName()} time)`;
    io.print(bookings.map(bookingJson), text);
    if (!io.json) io.note("A booking starts nothing. When it ends, the server stops the desktops.");
  },
});
