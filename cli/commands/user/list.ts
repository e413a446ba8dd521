import { searchMatcher } from "../../../src/common/names/normalize";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { userJsonWith } from "../../json/user";
import { USER_COLUMNS } from "../../shared/user-table";

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List the users of your category",
  flags: {
    group: { short: "g", value: "name", help: "Only the members of this group, secondary ones included", single: true },
    filter: { value: "text", help: "Only those whose user name, name or e-mail address has this text" },
    json: jsonFlag,
  },
  async run({ account, io, ctx }, _args, { group, filter = "" }) {
    const admin = await account.loadAdmin();
    const { users, groups } = await admin.users.list({ group: group === undefined ? undefined : { name: group } }, ctx);
    const matches = searchMatcher(filter);
    const rows = users.filter(({ username, name, email }) => matches(username, name, email)).map(userJsonWith(groups));
    await io.printTable(rows, USER_COLUMNS, rows, "No user matches.");
  },
});
