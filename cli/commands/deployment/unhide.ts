import type { Context } from "../../context";
import { chooseClass, classJson } from "./shared";

export async function run(context: Context, name: string | undefined): Promise<void> {
  const room = await chooseClass(context, name, "substring");
  await room.setVisible(true, context.work);
  const { deployment } = room;
  context.io.print(classJson({ ...deployment, visible: true }), `"${deployment.name}" is visible to its students.`);
}
