import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { CLASS_BATCH_HELP, classesArgument, studentFilterFlags, toStudentFilter } from "./flags";
import { reportClass } from "./output";

export default defineCommand({
  name: "extend",
  summary: "Put off the automatic shutdown of a class's desktops",
  description: `Without --student, it takes only the desktops that are running. ${CLASS_BATCH_HELP}`,
  arguments: { names: classesArgument },
  flags: { ...studentFilterFlags, json: jsonFlag },
  async run({ account, io }, { names }, flags) {
    const input = { classes: { names }, ...toStudentFilter(flags) };
    await reportClass(io, await io.withProgress((ctx) => account.classes.extend(input, ctx)), () => "extended");
  },
});
