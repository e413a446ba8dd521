import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { deletedClassJson } from "../../json/class";
import { reportOutcomes } from "../../shared/batch-output";
import { classesArgument, classTimeoutFlag } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete classes and all their desktops",
  description: "Running desktops are shut down first.",
  arguments: { names: classesArgument },
  flags: { permanent: { help: "Skip the trash" }, yes: yesFlag, timeout: classTimeoutFlag, json: jsonFlag },
  examples: [["isard deployment delete '* 2025'", "Delete last year's classes, after one question"]],
  async run({ account, io }, { names }, flags) {
    const input = {
      classes: { names },
      permanent: flags.permanent,
      confirmed: flags.yes,
      timeoutSeconds: flags.timeout,
    };
    const result = await io.withProgress((ctx) => account.classes.delete(input, ctx));
    const [only] = result.outcomes;
    if (!result.single || !only) {
      return reportOutcomes(io, result, {
        json: ({ permanent }) => ({ permanent }),
        text: ({ permanent }) => (permanent ? "deleted for good" : "moved to the trash"),
      });
    }
    if (!only.ok) throw only.error;
    const { item, value } = only;
    const text = value.permanent ? `Deleted "${item.name}" for good.` : `Moved "${item.name}" to the trash.`;
    io.print(deletedClassJson(item, value.permanent), text);
  },
});
