import { defineCommand } from "../../definition";
import { jsonFlag, timeoutFlag, yesFlag } from "../../flags";
import { studentJson } from "../../json/class";
import { classArgument } from "./flags";
import { studentColumns } from "./output";

export default defineCommand({
  name: "sync",
  summary: "Give a desktop to late joiners",
  description: "Makes one for whoever is in the class's groups and has none. Other desktops are not touched.",
  arguments: { name: classArgument },
  flags: { timeout: timeoutFlag(600), yes: yesFlag, json: jsonFlag },
  async run({ account, io }, { name }, flags) {
    const added = await io.withProgress((ctx) =>
      account.classes.sync({ class: { name }, timeoutSeconds: flags.timeout, confirmed: flags.yes }, ctx),
    );
    await io.printTable(
      added.map(studentJson),
      studentColumns(added),
      added,
      "Everybody on the roster has a desktop already.",
    );
  },
});
