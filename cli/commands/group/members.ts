import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { userJsonWith } from "../../json/user";
import { USER_COLUMNS } from "../../shared/user-table";
import { groupName } from "./flags";

export default defineCommand({
  name: "members",
  summary: "List a group's users",
  description: "It includes those who have it as a secondary group.",
  arguments: { name: groupName },
  flags: { json: jsonFlag },
  async run({ account, io, ctx }, { name }) {
    const { users, groups } = await (await account.loadAdmin()).users.list({ group: { name } }, ctx);
    const rows = users.map(userJsonWith(groups));
    await io.printTable(rows, USER_COLUMNS, rows, "It has no members.");
  },
});
