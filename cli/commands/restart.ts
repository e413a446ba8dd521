import { isRunning } from "../../src/common/states";
import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import { chooseDesktops } from "../shared/desktop";
import { bookFlags, desktopNames, SEVERAL_DESKTOPS_HELP, waitUntilRunningFlag } from "../shared/desktop-flags";
import { bringUp } from "../shared/start-desktops";

export default defineCommand({
  name: "restart",
  group: "Desktops",
  summary: "Shut desktops down and start them again",
  description: SEVERAL_DESKTOPS_HELP,
  arguments: { names: desktopNames },
  flags: {
    all: { help: "Every running desktop" },
    wait: waitUntilRunningFlag,
    timeout: timeoutFlag(120),
    ...bookFlags,
    json: jsonFlag,
  },
  async run(context, { names }, flags) {
    const targets = await chooseDesktops(context, names, {
      all: flags.all,
      accept: "substring",
      pickerFilter: isRunning,
    });
    const items = flags.all ? targets.items.filter(isRunning) : targets.items;
    await bringUp(context, "restart", { ...targets, items }, flags);
  },
});
