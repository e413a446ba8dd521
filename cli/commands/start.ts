import { isOff } from "../../src/common/states";
import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import { chooseDesktops } from "../shared/desktop";
import { bookFlags, desktopNames, SEVERAL_DESKTOPS_HELP, waitUntilRunningFlag } from "../shared/desktop-flags";
import { bringUp } from "../shared/start-desktops";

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
  async run(context, { names }, flags) {
    const targets = await chooseDesktops(context, names, { all: flags.all, accept: "typo", pickerFilter: isOff });
    await bringUp(context, "start", targets, flags);
  },
});
