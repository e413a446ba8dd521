import { acceptBeforePrompt } from "../../../src/main/services/names/selector";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { reportOne } from "../../shared/batch-output";
import { chooseOwnTemplate } from "../../shared/library";
import { templateArgument } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete a template, and every desktop made from it",
  arguments: { template: templateArgument },
  flags: { yes: yesFlag, json: jsonFlag },
  async run(context, { template: name }, { yes }) {
    const { account, io, ctx } = context;
    const template = await chooseOwnTemplate(context, name, acceptBeforePrompt({ confirmed: yes }, context.ctx));
    const deletedWithIt = await account.templates.delete(template, { ...ctx, confirmed: yes });
    reportOne(io, template, { deletedWithIt }, { json: (result) => result, text: () => "deleted" });
  },
});
