import type { CommandContext } from "../../context";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseClass, chooseStudent, studentJson } from "./shared";

export async function run(
  context: CommandContext,
  name: string | undefined,
  student: string | undefined,
  flags: { yes?: boolean; timeout: number },
): Promise<void> {
  const { io } = context;
  const accept = acceptBeforePrompt(context, flags.yes);
  const classDesktops = await chooseClass(context, name, accept);
  const desktop = await chooseStudent(context, classDesktops, student, accept);
  const options = { confirmed: flags.yes, timeoutSeconds: flags.timeout };
  const remade = await io.withProgress((ctx) => classDesktops.reset(desktop, { ...ctx, ...options }));
  io.print(studentJson(desktop, remade), `The desktop of ${desktop.student.name} is as new.`);
}
