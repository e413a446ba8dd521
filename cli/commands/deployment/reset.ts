import type { Context } from "../../context";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseClass, chooseStudent, studentJson } from "./shared";

export async function run(
  context: Context,
  name: string | undefined,
  student: string | undefined,
  flags: { yes?: boolean; timeout: number },
): Promise<void> {
  const { io } = context;
  const accept = acceptBeforePrompt(context, flags.yes);
  const room = await chooseClass(context, name, accept);
  const desktop = await chooseStudent(context, room, student, accept);
  const options = { confirmed: flags.yes, timeoutSeconds: flags.timeout };
  const remade = await io.withProgress((work) => room.reset(desktop, { ...work, ...options }));
  io.print(studentJson(desktop, remade), `The desktop of ${desktop.student.name} is as new.`);
}
