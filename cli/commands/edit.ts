import { IsardError } from "../../src/common/errors";
import { isOff } from "../../src/main/services/model";
import type { CommandContext } from "../context";
import { chooseDesktop, desktopJson } from "../shared/desktop";
import { changeFrom, type EditFlags, hardwareText } from "../shared/hardware";

export async function run(context: CommandContext, query: string | undefined, flags: EditFlags): Promise<void> {
  const { services, io } = context;
  const change = changeFrom(flags);
  if (!change) {
    const hint = "Give --name, --description, --vcpus, --memory or --network.";
    throw new IsardError("usage", { problem: "There is nothing to change.", hint });
  }
  const desktop = await chooseDesktop(context, query, { accept: "substring", pickerFilter: isOff });
  const editor = await services.desktopEditor();
  const { name, description, hardware } = await io.withProgress((ctx) => editor.edit(desktop, change, ctx));
  io.print({ ...desktopJson(desktop), name, description, hardware }, `${name}: ${hardwareText(hardware)}`);
}
