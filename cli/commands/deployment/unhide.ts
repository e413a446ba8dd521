import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classArgument } from "./flags";
import { chooseClass, classJson } from "./shared";

export default defineCommand({
  name: "unhide",
  summary: "Show a class in its students' lists",
  arguments: { name: classArgument },
  flags: { json: jsonFlag },
  async run(context, { name }) {
    const classDesktops = await chooseClass(context, name, "substring");
    await classDesktops.setVisible(true, context.ctx);
    const { deployment } = classDesktops;
    context.io.print(classJson({ ...deployment, visible: true }), `"${deployment.name}" is visible to its students.`);
  },
});
