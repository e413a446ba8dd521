import type { NamedBooking } from "../../../src/main/services/desktops/bookings";
import type { CommandContext } from "../../context";
import type { Column } from "../../io/table";
import { localTime } from "../../shared/time";

const COLUMNS: Column<NamedBooking>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "From", value: ({ start }) => localTime(start), whole: true },
  { header: "Until", value: ({ end }) => localTime(end), whole: true },
  { header: "Id", value: ({ id }) => id, whole: true },
];

export async function run({ services, io, ctx }: CommandContext): Promise<void> {
  const bookings = await (await services.allowance()).bookings(ctx);
  const data = bookings.map(({ id, name, itemId, title, start, end }) => ({ id, name, itemId, title, start, end }));
  await io.printTable(data, COLUMNS, bookings, "You have no bookings.");
}
