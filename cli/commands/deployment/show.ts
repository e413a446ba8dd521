import type { ClassDesktop } from "../../../src/main/services";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classWithDesktopsJson, studentJson } from "../../json/class";
import { machineJson } from "../../json/lab";
import { hardwareText } from "../../shared/hardware";
import { classArgument, studentFilterFlags, toStudentFilter } from "./flags";
import { studentColumns } from "./output";

export default defineCommand({
  name: "show",
  summary: "Show a class, its hardware, and each student's desktop",
  arguments: { name: classArgument },
  flags: { ...studentFilterFlags, watch: { help: "Keep running, and show each change" }, json: jsonFlag },
  async run(context, { name }, flags) {
    const { account, io, ctx } = context;
    const input = { class: { name }, ...toStudentFilter(flags) };
    if (flags.watch) {
      const { schoolClass, feed } = await account.classes.watch(input, ctx);
      const json = (desktops: ClassDesktop[]): object => ({
        id: schoolClass.id,
        name: schoolClass.name,
        desktops: desktops.map(studentJson),
      });
      return (await import("../../shared/watch-desktops")).watchDesktops(context, {
        feed,
        columns: studentColumns,
        json,
      });
    }
    const { schoolClass, desktops } = await account.classes.show(input, ctx);
    // A pipe gets only the rows, which are what a script reads.
    const hasDetails = io.json || io.stdout.isTTY;
    const machines = hasDetails ? await (await account.loadLabs()).machines(schoolClass, ctx) : [];
    if (!io.json && io.stdout.isTTY) {
      io.printFields(null, [
        ["Class", schoolClass.name],
        ["Description", schoolClass.description],
        ["Template", schoolClass.templateName],
        ["Desktop name", schoolClass.desktopName],
        ["Visible", schoolClass.visible ? "yes" : "no"],
        ...machines.map(({ name, hardware }): [string, string | null] => [
          machines.length > 1 ? `Machine ${name}` : "Hardware",
          hardware && hardwareText(hardware),
        ]),
      ]);
      io.write("\n");
    }
    const data = { ...classWithDesktopsJson(schoolClass, desktops), machines: machines.map(machineJson) };
    await io.printTable(data, studentColumns(desktops), desktops, "It has no desktops yet.");
  },
});
