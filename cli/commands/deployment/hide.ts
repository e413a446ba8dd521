import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { stoppedText } from "../../shared/power";
import { classArgument, classTimeoutFlag, waitUntilStoppedFlag } from "./flags";
import { reportClass } from "./output";

export default defineCommand({
  name: "hide",
  summary: "Take a class out of its students' lists, and shut its desktops down",
  arguments: { name: classArgument },
  flags: {
    keepRunning: { help: "Leave the desktops running", conflicts: ["wait"] },
    wait: waitUntilStoppedFlag,
    timeout: classTimeoutFlag,
    json: jsonFlag,
  },
  async run({ account, io }, { name }, flags) {
    const input = { class: { name }, keepRunning: flags.keepRunning, wait: flags.wait, timeoutSeconds: flags.timeout };
    const { schoolClass, outcomes } = await io.withProgress((ctx) =>
      account.classes.hide({ ...input, confirmed: true }, ctx),
    );
    if (!io.json) io.success(`"${schoolClass.name}" is hidden from its students.`);
    if (io.json || outcomes.length > 0) await reportClass(io, outcomes, stoppedText);
  },
});
