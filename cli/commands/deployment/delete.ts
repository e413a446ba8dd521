import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { acceptBeforePrompt } from "../../shared/choose";
import { classArgument, classTimeoutFlag } from "./flags";
import { chooseClass } from "./shared";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete a class and all its desktops",
  description: "Running desktops are shut down first.",
  arguments: { name: classArgument },
  flags: { permanent: { help: "Skip the trash" }, yes: yesFlag, timeout: classTimeoutFlag, json: jsonFlag },
  async run(context, { name: query }, flags) {
    const { account, io } = context;
    const classDesktops = await chooseClass(context, query, acceptBeforePrompt(context, flags.yes));
    const classes = account.classes;
    const options = { permanent: flags.permanent, confirmed: flags.yes, timeoutSeconds: flags.timeout };
    const { permanent } = await io.withProgress((ctx) => classes.delete(classDesktops, { ...ctx, ...options }));
    const { id, name } = classDesktops.deployment;
    io.print({ id, name, permanent }, permanent ? `Deleted "${name}" for good.` : `Moved "${name}" to the trash.`);
  },
});
