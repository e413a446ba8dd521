import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";

export default defineCommand({
  name: "people",
  group: "Teaching",
  summary: "List the groups and users that you can share with",
  arguments: { text: { usage: "[text]", help: "Only those whose name has this text" } },
  flags: { groups: { help: "Only groups", conflicts: ["users"] }, users: { help: "Only users" }, json: jsonFlag },
  async run({ account, io, ctx }, { text }, flags) {
    const people = account.people;
    const [groups, users] = await Promise.all([
      flags.users ? [] : people.find("groups", text ?? "", ctx),
      flags.groups ? [] : people.find("users", text ?? "", ctx),
    ]);
    const rows = [
      ...groups.map(({ id, name }) => ({ id, name, username: null, kind: "group" })),
      ...users.map(({ id, name, username }) => ({ id, name, username, kind: "user" })),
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
