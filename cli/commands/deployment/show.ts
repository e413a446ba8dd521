import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classWithDesktopsJson } from "../../json/class";
import { classArgument } from "./flags";
import { STUDENT_COLUMNS } from "./output";

export default defineCommand({
  name: "show",
  summary: "Show a class, and each student's desktop",
  arguments: { name: classArgument },
  flags: { json: jsonFlag },
  async run({ account, io, ctx }, { name }) {
    const { deployment, desktops } = await account.classes.show({ class: { name } }, ctx);
    // A pipe gets only the rows, which are what a script reads.
    if (!io.json && io.stdout.isTTY) {
      io.printFields(null, [
        ["Class", deployment.name],
        ["Description", deployment.description],
        ["Template", deployment.templateName],
        ["Desktop name", deployment.desktopName],
        ["Visible", deployment.visible ? "yes" : "no"],
      ]);
      io.write("\n");
    }
    const data = classWithDesktopsJson(deployment, desktops);
    await io.printTable(data, STUDENT_COLUMNS, desktops, "It has no desktops yet.");
  },
});
