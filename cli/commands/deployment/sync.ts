import { defineCommand } from "../../definition";
import { jsonFlag, timeoutFlag } from "../../flags";
import { classArgument } from "./flags";
import { chooseClass, STUDENT_COLUMNS, studentJson } from "./shared";

export default defineCommand({
  name: "sync",
  summary: "Give a desktop to late joiners",
  description: "Makes one for whoever is in the class's groups and has none. Other desktops are not touched.",
  arguments: { name: classArgument },
  flags: { timeout: timeoutFlag(600), json: jsonFlag },
  async run(context, { name }, flags) {
    const { io } = context;
    const classDesktops = await chooseClass(context, name, "substring");
    const added = await io.withProgress((ctx) =>
      classDesktops.addLateJoiners({ ...ctx, timeoutSeconds: flags.timeout }),
    );
    const data = added.map((desktop) => studentJson(desktop));
    await io.printTable(data, STUDENT_COLUMNS, added, "Everybody on the roster has a desktop already.");
  },
});
