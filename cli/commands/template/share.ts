import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { templateAudienceJson } from "../../json/template";
import { audienceFields, audienceFrom, sharingFlags } from "../../shared/sharing";
import { templateArgument } from "./flags";

export default defineCommand({
  name: "share",
  summary: "Show or change who may use a template",
  description: "Without flags it shows who may. --group and --user add to those, unless --remove or --only is given.",
  arguments: { template: templateArgument },
  flags: { ...sharingFlags, json: jsonFlag },
  examples: [["isard template share fedora --group 1SMX-A --group 1SMX-B", "Let two groups use it"]],
  async run({ account, io, ctx }, { template: name }, flags) {
    const audience = audienceFrom(flags);
    const template = { name };
    const result = await (audience
      ? account.templates.share({ template, audience }, ctx)
      : account.templates.getAudience({ template }, ctx));
    io.printFields(templateAudienceJson(result), [
      ["Template", result.template.name],
      ...audienceFields(result.audience),
    ]);
  },
});
