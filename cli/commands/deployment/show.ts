import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classWithDesktopsJson } from "../../json/class";
import { classArgument, studentFilterFlags, toStudentFilter } from "./flags";
import { studentColumns } from "./output";

export default defineCommand({
  name: "show",
  summary: "Show a class, and each student's desktop",
  arguments: { name: classArgument },
  flags: { ...studentFilterFlags, json: jsonFlag },
  async run({ account, io, ctx }, { name }, flags) {
    const { schoolClass, desktops } = await account.classes.show({ class: { name }, ...toStudentFilter(flags) }, ctx);
    // A pipe gets only the rows, which are what a script reads.
    if (!io.json && io.stdout.isTTY) {
      io.printFields(null, [
        ["Class", schoolClass.name],
        ["Description", schoolClass.description],
        ["Template", schoolClass.templateName],
        ["Desktop name", schoolClass.desktopName],
        ["Visible", schoolClass.visible ? "yes" : "no"],
      ]);
      io.write("\n");
    }
    const data = classWithDesktopsJson(schoolClass, desktops);
    await io.printTable(data, studentColumns(desktops), desktops, "It has no desktops yet.");
  },
});
