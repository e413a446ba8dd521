import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { examClassArgument, minutesValue } from "./flags";

export default defineCommand({
  name: "extend",
  summary: "Give more time to the class, or to some students",
  description: "If nothing keeps the exam's time, it starts a background process that does.",
  arguments: { name: examClassArgument },
  flags: {
    minutes: { ...minutesValue, help: "The time to add", required: true },
    student: {
      short: "s",
      value: "name",
      help: "Only this student, by user name or name; repeatable",
      repeatable: true,
    },
    json: jsonFlag,
  },
  examples: [["isard exam extend networks --minutes 20 --student student07", "Give one student 20 more minutes"]],
  async run(context, { name }, { minutes, student: students }) {
    const { ensureTimekeeperAndPrint } = await import("./run");
    const exams = await context.account.loadExams();
    await ensureTimekeeperAndPrint(context, await exams.extend({ class: { name }, minutes, students }, context.ctx));
  },
});
