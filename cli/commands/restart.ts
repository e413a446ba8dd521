import { isRunning } from "../../src/main/services/model";
import type { CommandContext } from "../context";
import { chooseDesktops } from "../shared/desktop";
import { bringUp, type StartFlags } from "../shared/start-desktops";

export async function run(context: CommandContext, names: string[], flags: StartFlags): Promise<void> {
  const targets = await chooseDesktops(context, names, {
    all: flags.all,
    accept: "substring",
    pickerFilter: isRunning,
  });
  const items = flags.all ? targets.items.filter(isRunning) : targets.items;
  await bringUp(context, "restart", { ...targets, items }, flags);
}
