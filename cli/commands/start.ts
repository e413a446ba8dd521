import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import { NEW_STATE } from "../shared/desktop";
import { bookFlags, desktopNames, SEVERAL_DESKTOPS_HELP, waitUntilRunningFlag } from "../shared/desktop-flags";
import { reportPowerResult, startOptions } from "../shared/power";
import { toSelection } from "../shared/selection";

export default defineCommand({
  name: "start",
  group: "Desktops",
  summary: "Start desktops",
  description: `With --wait, a running desktop gets up to 10 more seconds to report its address. ${SEVERAL_DESKTOPS_HELP}`,
  arguments: { names: desktopNames },
  flags: {
    all: { help: "Every desktop" },
    wait: waitUntilRunningFlag,
    timeout: timeoutFlag(120),
    ...bookFlags,
    json: jsonFlag,
  },
  examples: [
    ["isard start fedora --wait", "Start one, and wait until it runs"],
    ["isard start 'lab-*'", "Start every desktop whose name begins with lab-"],
  ],
  async run({ account, io }, { names }, flags) {
    const input = {
      selection: toSelection(names, flags),
      ...startOptions(flags),
      waitFor: flags.wait ? "address" : undefined,
    } as const;
    await reportPowerResult(io, await io.withProgress((ctx) => account.desktops.start(input, ctx)), NEW_STATE);
  },
});
