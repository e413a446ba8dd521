import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { deletedTemplateJson } from "../../json/template";
import { reportOne } from "../../shared/batch-output";
import { templateArgument } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete a template, and every desktop made from it",
  arguments: { template: templateArgument },
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io, ctx }, { template: name }, { yes }) {
    const { template, dependents } = await account.templates.delete({ template: { name }, confirmed: yes }, ctx);
    reportOne(io, template, dependents, { json: deletedTemplateJson, text: () => "deleted" });
  },
});
