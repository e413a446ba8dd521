import { localTime } from "../../../src/common/formats";
import type { NamedBooking } from "../../../src/main/services";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { bookingJson } from "../../json/booking";

const COLUMNS: Column<NamedBooking>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "From", value: ({ start }) => localTime(start), whole: true },
  { header: "Until", value: ({ end }) => localTime(end), whole: true },
  { header: "Id", value: ({ id }) => id, whole: true },
];

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List your bookings of the next 90 days",
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const bookings = await (await account.loadBookings()).list(ctx);
    await io.printTable(bookings.map(bookingJson), COLUMNS, bookings, "You have no bookings.");
  },
});
