import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { stoppedText } from "../../shared/power";
import {
  CLASS_BATCH_HELP,
  classesArgument,
  classTimeoutFlag,
  studentFilterFlags,
  toStudentFilter,
  waitUntilStoppedFlag,
} from "./flags";
import { reportClass } from "./output";

export default defineCommand({
  name: "stop",
  summary: "Shut a class's desktops down",
  description: `Asks each guest to shut down, and never cuts the power. ${CLASS_BATCH_HELP}`,
  arguments: { names: classesArgument },
  flags: { ...studentFilterFlags, wait: waitUntilStoppedFlag, timeout: classTimeoutFlag, json: jsonFlag },
  async run({ account, io }, { names }, flags) {
    const input = { classes: { names }, ...toStudentFilter(flags), wait: flags.wait, timeoutSeconds: flags.timeout };
    await reportClass(
      io,
      await io.withProgress((ctx) => account.classes.stop({ ...input, confirmed: true }, ctx)),
      stoppedText,
    );
  },
});
