import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { CLASS_BATCH_HELP, classArgument, classTimeoutFlag, studentFlag } from "./flags";
import { chooseClass, reportClass } from "./shared";

export default defineCommand({
  name: "start",
  summary: "Start a class's desktops",
  description: CLASS_BATCH_HELP,
  arguments: { name: classArgument },
  flags: {
    student: studentFlag,
    wait: { short: "w", help: "Wait until they are running" },
    timeout: classTimeoutFlag,
    json: jsonFlag,
  },
  examples: [["isard deployment start networks --wait", "Have everything running before the lesson"]],
  async run(context, { name }, flags) {
    const { io, ctx } = context;
    const classDesktops = await chooseClass(context, name, "typo");
    const desktops = await classDesktops.select(flags.student ?? [], { ...ctx, accept: "typo" });
    const options = { wait: flags.wait, timeoutSeconds: flags.timeout };
    await reportClass(
      io,
      await io.withProgress((progress) => classDesktops.start(desktops, { ...progress, ...options })),
    );
  },
});
