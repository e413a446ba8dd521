import { IsardError } from "../../../src/common/errors";
import { isRunning } from "../../../src/main/services/model";
import type { Context } from "../../context";
import { showInWindow } from "../../shared/window";
import { chooseClass, chooseStudent, studentJson } from "./shared";

export async function run(context: Context, name: string | undefined, query: string | undefined): Promise<void> {
  const room = await chooseClass(context, name, "typo");
  const desktop = await chooseStudent(context, room, query, "substring");
  const { id, student, state } = desktop;
  if (!isRunning(desktop)) throw new IsardError("class-desktop-off", { student: student.name, state });
  const route = `/console/${encodeURIComponent(id)}/${encodeURIComponent(student.name)}`;
  await showInWindow(context, route, studentJson(desktop));
}
