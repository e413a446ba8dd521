import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { memberJson } from "../json/people";

export default defineCommand({
  name: "people",
  group: "Teaching",
  summary: "List the groups and users that you can share with",
  arguments: { text: { usage: "[text]", help: "Only those whose name has this text" } },
  flags: { groups: { help: "Only groups", conflicts: ["users"] }, users: { help: "Only users" }, json: jsonFlag },
  async run({ account, io, ctx }, { text: term }, flags) {
    const [groups, users] = await Promise.all([
      flags.users ? [] : account.people.find({ kind: "groups", term }, ctx),
      flags.groups ? [] : account.people.find({ kind: "users", term }, ctx),
    ]);
    const rows = [
      ...groups.map((group) => memberJson(group, "group")),
      ...users.map((user) => memberJson(user, "user")),
    ];
    await io.printTable(
      rows,
      [
        { header: "Name", value: ({ name }) => name },
        { header: "Kind", value: ({ kind }) => kind },
        { header: "User name", value: ({ username }) => username },
        { header: "Id", value: ({ id }) => id, whole: true },
      ],
      rows,
      "Nobody was found.",
    );
  },
});
