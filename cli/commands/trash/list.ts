import type { TrashEntry } from "../../../src/main/services/model";
import type { CommandContext } from "../../context";
import type { Column } from "../../io/table";
import { sizeText } from "../../shared/library";
import { localTime } from "../../shared/time";

const COLUMNS: Column<TrashEntry>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "Kind", value: ({ kind }) => kind },
  { header: "Deleted", value: ({ deletedAt }) => localTime(deletedAt), whole: true },
  { header: "Size", value: sizeText },
];

export async function run({ services, io, ctx }: CommandContext): Promise<void> {
  const entries = await (await services.trash()).list(ctx);
  const data = entries.map(({ id, name, kind, deletedAt, sizeBytes }) => ({ id, name, kind, deletedAt, sizeBytes }));
  await io.printTable(data, COLUMNS, entries, "The trash is empty.");
}
