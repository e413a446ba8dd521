import { DEFAULT_SNAPSHOT_MINUTES } from "../../../src/common/exams";
import { reportLanguageFlag } from "../../checks/flags";
import { defineCommand } from "../../definition";
import { jsonFlag, timeoutFlag, yesFlag } from "../../flags";
import { requiredClassArgument } from "../deployment/flags";
import { detachFlag, minutesValue } from "./flags";

const pathValue = { single: true, complete: "file" } as const;

export default defineCommand({
  name: "start",
  summary: "Hand an exam out, keep its time, and collect it",
  description:
    "It starts the desktops, checks that each can be reached, hands the folder out while the class is hidden, and " +
    "reveals the class. Hiding is no lock: a student who is connected stays connected. At each student's bell it " +
    "collects the folder, takes the marks, and then stops their desktops. The exit code is 1 if anyone could not " +
    "be fully collected or marked; those desktops are not stopped.",
  arguments: { name: requiredClassArgument },
  flags: {
    files: { ...pathValue, value: "dir", help: "The folder to hand out, and later collect", required: true },
    minutes: { ...minutesValue, help: "How long the exam lasts", required: true },
    output: { ...pathValue, short: "o", value: "dir", help: "Make the collection in this folder", required: true },
    machine: { value: "name", help: "Hand out to this machine only; repeatable", repeatable: true },
    reset: { help: "First erase every student's desktops, and make them again from their templates" },
    checks: { ...pathValue, value: "file", help: "Take the marks with this checks file, before the stop" },
    language: reportLanguageFlag,
    snapshotMinutes: { ...minutesValue, help: "The time between snapshots", default: DEFAULT_SNAPSHOT_MINUTES },
    allowUnreachable: { help: "Begin although some students cannot be reached" },
    timeout: timeoutFlag(60, "How long to wait for a desktop to start, and then for each answer from it"),
    detach: detachFlag,
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [["isard exam start networks --files uf1 --minutes 90 --output answers", "Run an exam of 90 minutes"]],
  async run(context, { name }, { machine: machines, timeout: timeoutSeconds, yes: confirmed, detach, ...flags }) {
    const { goOnWithExam } = await import("./run");
    const exams = await context.account.loadExams();
    const input = { ...flags, class: { name }, machines, timeoutSeconds, confirmed };
    await goOnWithExam(context, await context.io.withProgress((ctx) => exams.start(input, ctx)), detach);
  },
});
