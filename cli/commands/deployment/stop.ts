import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { CLASS_BATCH_HELP, classArgument, classTimeoutFlag, studentFlag, waitUntilStoppedFlag } from "./flags";
import { chooseClass, reportClass } from "./shared";

export default defineCommand({
  name: "stop",
  summary: "Shut a class's desktops down",
  description: `Asks each guest to shut down, and never cuts the power. ${CLASS_BATCH_HELP}`,
  arguments: { name: classArgument },
  flags: { student: studentFlag, wait: waitUntilStoppedFlag, timeout: classTimeoutFlag, json: jsonFlag },
  async run(context, { name }, flags) {
    const { io, ctx } = context;
    const classDesktops = await chooseClass(context, name, "substring");
    const desktops = await classDesktops.select(flags.student ?? [], { ...ctx, accept: "substring" });
    const options = { wait: flags.wait, timeoutSeconds: flags.timeout };
    await reportClass(
      io,
      await io.withProgress((progress) => classDesktops.stop(desktops, { ...progress, ...options })),
    );
  },
});
