import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classArgument } from "./flags";
import { chooseClass, classJson, STUDENT_COLUMNS, studentJson } from "./shared";

export default defineCommand({
  name: "show",
  summary: "Show a class, and each student's desktop",
  arguments: { name: classArgument },
  flags: { json: jsonFlag },
  async run(context, { name }) {
    const { io, ctx } = context;
    const classDesktops = await chooseClass(context, name, "typo");
    const { deployment } = classDesktops;
    const desktops = await classDesktops.desktops(ctx);
    // In a pipe, only the rows: they are what a script reads.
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
    const data = { ...classJson(deployment), desktops: desktops.map((desktop) => studentJson(desktop)) };
    await io.printTable(data, STUDENT_COLUMNS, desktops, "It has no desktops yet.");
  },
});
