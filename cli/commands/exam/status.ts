import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { examClassArgument } from "./flags";

export default defineCommand({
  name: "status",
  summary: "Show an exam's clock, and each student's state and last snapshot",
  description: "If nothing keeps the time of a running exam, it starts a background process that does.",
  arguments: { name: examClassArgument },
  flags: { json: jsonFlag },
  async run(context, { name }) {
    const { ensureTimekeeperAndPrint } = await import("./run");
    const exams = await context.account.loadExams();
    await ensureTimekeeperAndPrint(context, await exams.status({ class: { name } }, context.ctx));
  },
});
