import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { stateText } from "../../shared/desktop";
import { bookFlags } from "../../shared/desktop-flags";
import { startOptions } from "../../shared/power";
import { CLASS_BATCH_HELP, classesArgument, classTimeoutFlag, studentFilterFlags, toStudentFilter } from "./flags";
import { reportClass } from "./output";

export default defineCommand({
  name: "start",
  summary: "Start a class's desktops",
  description: `A student's other machines start once the first one runs. ${CLASS_BATCH_HELP}`,
  arguments: { names: classesArgument },
  flags: {
    ...studentFilterFlags,
    wait: { short: "w", help: "Wait until they are running" },
    timeout: classTimeoutFlag,
    ...bookFlags,
    json: jsonFlag,
  },
  examples: [
    ["isard deployment start networks --wait", "Have everything running before the lesson"],
    ["isard deployment start 'SMX*' --machine router", "One machine, in several classes"],
  ],
  async run({ account, io }, { names }, flags) {
    const input = {
      classes: { names },
      ...toStudentFilter(flags),
      ...startOptions(flags),
      waitFor: flags.wait ? "running" : undefined,
    } as const;
    await reportClass(io, await io.withProgress((ctx) => account.classes.start(input, ctx)), stateText);
  },
});
