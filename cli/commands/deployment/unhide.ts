import type { CommandContext } from "../../context";
import { chooseClass, classJson } from "./shared";

export async function run(context: CommandContext, name: string | undefined): Promise<void> {
  const classDesktops = await chooseClass(context, name, "substring");
  await classDesktops.setVisible(true, context.ctx);
  const { deployment } = classDesktops;
  context.io.print(classJson({ ...deployment, visible: true }), `"${deployment.name}" is visible to its students.`);
}
