import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import { classFlags, toClassStudents } from "../shared/class-flags";
import { NEW_STATE, stateText } from "../shared/desktop";
import { bookFlags, desktopNames, SEVERAL_DESKTOPS_HELP, waitUntilRunningFlag } from "../shared/desktop-flags";
import { reportPowerResult, startOptions } from "../shared/power";
import { toSelection } from "../shared/selection";
import { reportClass } from "./deployment/output";

export default defineCommand({
  name: "restart",
  group: "Desktops",
  summary: "Shut desktops down and start them again",
  description: SEVERAL_DESKTOPS_HELP,
  arguments: { names: desktopNames },
  flags: {
    all: { help: "Every running desktop", conflicts: ["deployment"] },
    wait: waitUntilRunningFlag,
    timeout: timeoutFlag(120),
    ...bookFlags,
    ...classFlags,
    json: jsonFlag,
  },
  async run({ account, io }, { names }, flags) {
    const students = toClassStudents(names, flags);
    if (students) {
      const ofClass = { ...students, ...startOptions(flags), waitFor: flags.wait ? "address" : undefined } as const;
      return reportClass(io, await io.withProgress((ctx) => account.classes.restart(ofClass, ctx)), stateText);
    }
    const input = {
      selection: toSelection(names, flags),
      ...startOptions(flags),
      waitFor: flags.wait ? "address" : undefined,
    } as const;
    await reportPowerResult(io, await io.withProgress((ctx) => account.desktops.restart(input, ctx)), NEW_STATE);
  },
});
