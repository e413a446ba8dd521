import { defineCommand } from "../../definition";
import { requiredClassArgument } from "../deployment/flags";

export default defineCommand({
  name: "keep-time",
  hidden: true,
  summary: "Keep an exam's time, as the background process of --detach",
  arguments: { id: requiredClassArgument },
  async run({ account, io, signal }, { id }) {
    const { warningPrinter } = await import("./output");
    // The process must outlive the terminal whose stderr it shares.
    process.on("SIGHUP", () => {});
    const exams = await account.loadExams();
    const onStatus = warningPrinter(io);
    onStatus((await exams.keepTime({ class: { id }, onStatus }, { signal })).exam);
  },
});
