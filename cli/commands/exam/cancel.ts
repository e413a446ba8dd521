import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { examJson } from "../../json/exam";
import { requiredClassArgument } from "../deployment/flags";

export default defineCommand({
  name: "cancel",
  summary: "Forget an exam, without collecting or stopping anything",
  arguments: { name: requiredClassArgument },
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io, ctx }, { name }, { yes: confirmed }) {
    const exam = await (await account.loadExams()).cancel({ class: { name }, confirmed }, ctx);
    io.print(examJson(exam), `The exam in "${exam.className}" is forgotten. What was collected stays on disk.`);
  },
});
