import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classJson } from "../../json/class";
import { CLASS_COLUMNS } from "./output";

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List the classes that you own or co-teach",
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const classes = await account.classes.list(ctx);
    const empty = "You have no classes. Make one with `isard deployment create`.";
    await io.printTable(classes.map(classJson), CLASS_COLUMNS, classes, empty);
  },
});
