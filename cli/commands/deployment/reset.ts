import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { acceptBeforePrompt } from "../../shared/choose";
import { classArgument, classTimeoutFlag, studentArgument } from "./flags";
import { chooseClass, chooseStudent, studentJson } from "./shared";

export default defineCommand({
  name: "reset",
  summary: "Make one student's desktop again from the template",
  description: "Everything on its disk is lost.",
  arguments: { name: classArgument, student: studentArgument },
  flags: { yes: yesFlag, timeout: classTimeoutFlag, json: jsonFlag },
  async run(context, { name, student }, flags) {
    const { io } = context;
    const accept = acceptBeforePrompt(context, flags.yes);
    const classDesktops = await chooseClass(context, name, accept);
    const desktop = await chooseStudent(context, classDesktops, student, accept);
    const options = { confirmed: flags.yes, timeoutSeconds: flags.timeout };
    const remade = await io.withProgress((ctx) => classDesktops.reset(desktop, { ...ctx, ...options }));
    io.print(studentJson(desktop, remade), `The desktop of ${desktop.student.name} is as new.`);
  },
});
