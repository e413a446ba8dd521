import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { stateText } from "../../shared/desktop";
import { bookFlags } from "../../shared/desktop-flags";
import { startOptions } from "../../shared/power";
import { CLASS_BATCH_HELP, classesArgument, classTimeoutFlag, studentFilterFlags, toStudentFilter } from "./flags";
import { reportClass } from "./output";

export default defineCommand({
  name: "restart",
  summary: "Shut a class's desktops down and start them again",
  description: `Without --student, it takes only the desktops that are running. ${CLASS_BATCH_HELP}`,
  arguments: { names: classesArgument },
  flags: {
    ...studentFilterFlags,
    wait: { short: "w", help: "Wait until they are running" },
    timeout: classTimeoutFlag,
    ...bookFlags,
    json: jsonFlag,
  },
  examples: [["isard deployment restart networks --machine router", "Restart every student's router"]],
  async run({ account, io }, { names }, flags) {
    const input = {
      classes: { names },
      ...toStudentFilter(flags),
      ...startOptions(flags),
      confirmed: true,
      waitFor: flags.wait ? "running" : undefined,
    } as const;
    await reportClass(io, await io.withProgress((ctx) => account.classes.restart(input, ctx)), stateText);
  },
});
