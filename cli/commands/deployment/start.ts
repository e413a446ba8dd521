import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { stateText } from "../../shared/desktop";
import { bookFlags } from "../../shared/desktop-flags";
import { startOptions } from "../../shared/power";
import { CLASS_BATCH_HELP, classArgument, classTimeoutFlag, studentFlag } from "./flags";
import { reportClass } from "./output";

export default defineCommand({
  name: "start",
  summary: "Start a class's desktops",
  description: CLASS_BATCH_HELP,
  arguments: { name: classArgument },
  flags: {
    student: studentFlag,
    wait: { short: "w", help: "Wait until they are running" },
    timeout: classTimeoutFlag,
    ...bookFlags,
    json: jsonFlag,
  },
  examples: [["isard deployment start networks --wait", "Have everything running before the lesson"]],
  async run({ account, io }, { name }, flags) {
    const input = {
      class: { name },
      students: flags.student,
      ...startOptions(flags),
      waitFor: flags.wait ? "running" : undefined,
    } as const;
    await reportClass(io, await io.withProgress((ctx) => account.classes.start(input, ctx)), stateText);
  },
});
