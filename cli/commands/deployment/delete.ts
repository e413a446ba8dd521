import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { deletedClassJson } from "../../json/class";
import { classArgument, classTimeoutFlag } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete a class and all its desktops",
  description: "Running desktops are shut down first.",
  arguments: { name: classArgument },
  flags: { permanent: { help: "Skip the trash" }, yes: yesFlag, timeout: classTimeoutFlag, json: jsonFlag },
  async run({ account, io }, { name }, flags) {
    const input = { class: { name }, permanent: flags.permanent, confirmed: flags.yes, timeoutSeconds: flags.timeout };
    const { deployment, permanent } = await io.withProgress((ctx) => account.classes.delete(input, ctx));
    const text = permanent ? `Deleted "${deployment.name}" for good.` : `Moved "${deployment.name}" to the trash.`;
    io.print(deletedClassJson(deployment, permanent), text);
  },
});
