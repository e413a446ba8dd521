import { localTime } from "../../../src/common/formats";
import type { TrashEntry } from "../../../src/common/model";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { trashEntryJson } from "../../json/trash";
import { sizeText } from "../../shared/size";

const COLUMNS: Column<TrashEntry>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "Kind", value: ({ kind }) => kind },
  { header: "Deleted", value: ({ deletedAt }) => localTime(deletedAt), whole: true },
  { header: "Size", value: sizeText },
];

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List what can still be restored",
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const entries = await account.trash.list(ctx);
    await io.printTable(entries.map(trashEntryJson), COLUMNS, entries, "The trash is empty.");
  },
});
