import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { studentJson } from "../../json/class";
import { classArgument, classTimeoutFlag, studentArgument } from "./flags";

export default defineCommand({
  name: "reset",
  summary: "Make one student's desktop again from the template",
  description: "Everything on its disk is lost.",
  arguments: { name: classArgument, student: studentArgument },
  flags: { yes: yesFlag, timeout: classTimeoutFlag, json: jsonFlag },
  async run({ account, io }, { name, student }, flags) {
    const input = { class: { name }, student: { name: student }, confirmed: flags.yes, timeoutSeconds: flags.timeout };
    const desktop = await io.withProgress((ctx) => account.classes.reset(input, ctx));
    io.print(studentJson(desktop), `The desktop of ${desktop.student.name} is as new.`);
  },
});
