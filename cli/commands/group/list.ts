import type { GroupSummary } from "../../../src/common/groups";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { groupSummaryJson } from "../../json/group";

const COLUMNS: Column<GroupSummary>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "Members", value: ({ members }) => members },
  { header: "Disabled", value: ({ disabled }) => disabled },
  { header: "Description", value: ({ description }) => description },
];

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List the category's groups",
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const groups = await (await account.loadAdmin()).groups.list(ctx);
    await io.printTable(groups.map(groupSummaryJson), COLUMNS, groups, "There are no groups.");
  },
});
