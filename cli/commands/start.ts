import { isOff } from "../../src/main/services/model";
import type { CommandContext } from "../context";
import { chooseDesktops } from "../shared/desktop";
import { bringUp, type StartFlags } from "../shared/start-desktops";

export async function run(context: CommandContext, names: string[], flags: StartFlags): Promise<void> {
  const targets = await chooseDesktops(context, names, { all: flags.all, accept: "typo", pickerFilter: isOff });
  await bringUp(context, "start", targets, flags);
}
