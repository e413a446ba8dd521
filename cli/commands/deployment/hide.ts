import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classArgument, classTimeoutFlag, waitUntilStoppedFlag } from "./flags";
import { chooseClass, reportClass } from "./shared";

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
  async run(context, { name }, flags) {
    const { io } = context;
    const classDesktops = await chooseClass(context, name, "substring");
    const options = { keepRunning: flags.keepRunning, wait: flags.wait, timeoutSeconds: flags.timeout };
    const outcomes = await io.withProgress((progress) => classDesktops.hide({ ...progress, ...options }));
    if (!io.json) io.success(`"${classDesktops.deployment.name}" is hidden from its students.`);
    if (io.json || outcomes.length > 0) await reportClass(io, outcomes);
  },
});
