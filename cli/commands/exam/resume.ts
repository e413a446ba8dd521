import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { detachFlag, examClassArgument } from "./flags";

export default defineCommand({
  name: "resume",
  summary: "Go on keeping an exam's time, as after a crash",
  description: "If another process keeps the time, it follows the exam, and takes over should that one end.",
  arguments: { name: examClassArgument },
  flags: { detach: detachFlag, json: jsonFlag },
  async run(context, { name }, { detach }) {
    const { goOnWithExam } = await import("./run");
    const exams = await context.account.loadExams();
    await goOnWithExam(context, await exams.status({ class: { name } }, context.ctx), detach);
  },
});
