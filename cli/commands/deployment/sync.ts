import type { CommandContext } from "../../context";
import { chooseClass, STUDENT_COLUMNS, studentJson } from "./shared";

export async function run(
  context: CommandContext,
  name: string | undefined,
  flags: { timeout: number },
): Promise<void> {
  const { io } = context;
  const classDesktops = await chooseClass(context, name, "substring");
  const added = await io.withProgress((ctx) => classDesktops.addLateJoiners({ ...ctx, timeoutSeconds: flags.timeout }));
  const data = added.map((desktop) => studentJson(desktop));
  await io.printTable(data, STUDENT_COLUMNS, added, "Everybody on the roster has a desktop already.");
}
