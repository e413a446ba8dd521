import { IsardError } from "../../../src/common/errors";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { studentJson } from "../../json/class";
import { classArgument, classTimeoutFlag, studentArgument, studentFilterFlags, toStudentFilter } from "./flags";
import { reportClass } from "./output";

export default defineCommand({
  name: "reset",
  summary: "Make students' desktops again from the template",
  description:
    "Everything on their disks is lost. With a student as the argument, it resets one desktop. Otherwise it resets " +
    "all that --all, --student and --machine select, and a teacher's own desktop only if it is named.",
  arguments: { name: classArgument, student: studentArgument },
  flags: {
    all: { help: "Every student's desktops", conflicts: ["student"] },
    ...studentFilterFlags,
    yes: yesFlag,
    timeout: classTimeoutFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard deployment reset networks aina --machine router", "One student's router"],
    ["isard deployment reset networks --all", "The whole class, for the next exercise"],
  ],
  async run({ account, io }, { name, student }, flags) {
    if (flags.all && student !== undefined) {
      throw new IsardError("usage", {
        problem: "A student cannot be given with --all.",
        hint: "Give one or the other.",
      });
    }
    const filter = toStudentFilter(flags, student);
    const input = { class: { name }, ...filter, confirmed: flags.yes, timeoutSeconds: flags.timeout };
    if (flags.all || flags.student?.length || (student === undefined && flags.machine?.length)) {
      return reportClass(io, await io.withProgress((ctx) => account.classes.resetMany(input, ctx)), () => "as new");
    }
    const desktop = await io.withProgress((ctx) => account.classes.reset(input, ctx));
    io.print(studentJson(desktop), `The desktop of ${desktop.student.name} is as new.`);
  },
});
