import type { Context } from "../../context";
import { chooseClass, STUDENT_COLUMNS, studentJson } from "./shared";

export async function run(context: Context, name: string | undefined, flags: { timeout: number }): Promise<void> {
  const { io } = context;
  const room = await chooseClass(context, name, "substring");
  const added = await io.withProgress((work) => room.addLateJoiners({ ...work, timeoutSeconds: flags.timeout }));
  const data = added.map((desktop) => studentJson(desktop));
  await io.printTable(data, STUDENT_COLUMNS, added, "Everybody on the roster has a desktop already.");
}
