import type { Named } from "../../../src/common/model";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import type { Column } from "../../io/table";
import { classArgument } from "./flags";
import { fromFileFlag, studentsFromFile } from "./from-file";

const COLUMNS: Column<Named & { kind: string }>[] = [
  { header: "Kind", value: ({ kind }) => kind },
  { header: "Name", value: ({ name }) => name },
];

export default defineCommand({
  name: "roster",
  summary: "Show or change who is in a class",
  description: "A change needs every desktop stopped. Whoever leaves loses their desktop for good.",
  arguments: { name: classArgument },
  flags: {
    addGroup: { value: "name", help: "Add a group; repeatable", repeatable: true },
    addUser: { value: "name", help: "Add a student; repeatable", repeatable: true },
    fromFile: fromFileFlag,
    removeGroup: { value: "name", help: "Remove a group; repeatable", repeatable: true },
    removeUser: { value: "name", help: "Remove a student who was added by name; repeatable", repeatable: true },
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard deployment roster networks --add-user aina.vidal", "Add one student"],
    ["isard deployment roster networks --from-file participants.xlsx", "Add the students of a spreadsheet"],
  ],
  async run(context, { name }, flags) {
    const { account, io, ctx } = context;
    const fromFile = await studentsFromFile(context, flags);
    const groups = { add: flags.addGroup, remove: flags.removeGroup };
    const users = { add: [...(flags.addUser ?? []), ...fromFile.ids], remove: flags.removeUser };
    const roster = await account.classes.roster({ class: { name }, groups, users, confirmed: flags.yes }, ctx);
    await io.printTable({ ...roster, ...fromFile.json }, COLUMNS, [
      ...roster.groups.map((group) => ({ ...group, kind: "group" })),
      ...roster.users.map((user) => ({ ...user, kind: "user" })),
    ]);
  },
});
