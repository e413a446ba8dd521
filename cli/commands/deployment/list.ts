import type { SchoolClass } from "../../../src/common/model";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { classJson } from "../../json/class";

const COLUMNS: Column<SchoolClass>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "Template", value: ({ templateName }) => templateName },
  { header: "Running", value: ({ started, total }) => `${started}/${total}`, whole: true },
  { header: "Visible", value: ({ visible }) => (visible ? "yes" : "no") },
  { header: "Role", value: ({ owned }) => (owned ? "owner" : "co-teacher") },
];

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List the classes that you own or co-teach",
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const classes = await account.classes.list(ctx);
    const empty = "You have no classes. Make one with `isard deployment create`.";
    await io.printTable(classes.map(classJson), COLUMNS, classes, empty);
  },
});
