import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { stoppedText } from "../../shared/power";
import { classArgument, classTimeoutFlag, onlyStudentsArgument, waitUntilStoppedFlag } from "./flags";
import { reportClass } from "./output";

export default defineCommand({
  name: "hide",
  summary: "Take a class out of its students' lists, and shut its desktops down",
  arguments: { name: classArgument, students: onlyStudentsArgument },
  flags: {
    keepRunning: { help: "Leave the desktops running", conflicts: ["wait"] },
    wait: waitUntilStoppedFlag,
    timeout: classTimeoutFlag,
    json: jsonFlag,
  },
  async run({ account, io }, { name, students }, flags) {
    const input = { class: { name }, keepRunning: flags.keepRunning, wait: flags.wait, timeoutSeconds: flags.timeout };
    if (students.length > 0) {
      const hidden = await io.withProgress((ctx) =>
        account.classes.setStudentVisibility({ ...input, students, visible: false, confirmed: true }, ctx),
      );
      return reportClass(io, hidden, (desktop) => (flags.keepRunning ? "hidden" : `hidden, ${stoppedText(desktop)}`));
    }
    const { schoolClass, outcomes } = await io.withProgress((ctx) =>
      account.classes.hide({ ...input, confirmed: true }, ctx),
    );
    if (!io.json) io.success(`"${schoolClass.name}" is hidden from its students.`);
    if (io.json || outcomes.length > 0) await reportClass(io, outcomes, stoppedText);
  },
});
