import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { groupName } from "./flags";

export default defineCommand({
  name: "members",
  summary: "List a group's users",
  description: "It includes those who have it as a secondary group.",
  arguments: { name: groupName },
  flags: { json: jsonFlag },
  async run({ account, io, ctx }, { name }) {
    const { users } = await (await account.loadAdmin()).users.list({ group: { name } }, ctx);
    await io.printTable(
      users,
      [{ header: "User name", value: ({ username }) => username }],
      users,
      "It has no members.",
    );
  },
});
