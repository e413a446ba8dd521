import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { examClassArgument } from "./flags";

export default defineCommand({
  name: "finish",
  summary: "End an exam now: collect, mark and stop",
  description:
    "After the exam it tries the incomplete students again, and prints the collection. The exit code is 1 if any " +
    "is still incomplete.",
  arguments: { name: examClassArgument },
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io }, { name }, { yes: confirmed }) {
    const { printOutcome, progressOf } = await import("./output");
    const exams = await account.loadExams();
    const outcome = await io.withProgress((ctx) =>
      exams.finish({ class: { name }, confirmed, onStatus: (exam) => ctx.progress?.(progressOf(io, exam)) }, ctx),
    );
    printOutcome(io, outcome);
  },
});
