import { IsardError } from "../../../src/common/errors";
import { isRunning } from "../../../src/main/services/model";
import type { CommandContext } from "../../context";
import { showInWindow } from "../../shared/window";
import { chooseClass, chooseStudent, studentJson } from "./shared";

export async function run(context: CommandContext, name: string | undefined, query: string | undefined): Promise<void> {
  const classDesktops = await chooseClass(context, name, "typo");
  const desktop = await chooseStudent(context, classDesktops, query, "substring");
  const { id, student, state } = desktop;
  if (!isRunning(desktop)) throw new IsardError("class-desktop-off", { student: student.name, state });
  const route = `/console/${encodeURIComponent(id)}/${encodeURIComponent(student.name)}`;
  await showInWindow(context, route, studentJson(desktop));
}
