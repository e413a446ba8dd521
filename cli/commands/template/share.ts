import { IsardError } from "../../../src/common/errors";
import type { Audience, Named } from "../../../src/common/model";
import type { AudienceChange } from "../../../src/main/services";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { templateAudienceJson } from "../../json/template";
import { templateArgument } from "./flags";

export default defineCommand({
  name: "share",
  summary: "Show or change who may use a template",
  description: "Without flags it shows who may. --group and --user add to those, unless --remove or --only is given.",
  arguments: { template: templateArgument },
  flags: {
    group: { short: "g", value: "name", help: "A group; may be repeated", repeatable: true },
    user: { short: "u", value: "name", help: "A user; may be repeated", repeatable: true },
    remove: { help: "Take those out instead", conflicts: ["only"] },
    only: { help: "Share with those, and no other group, user, category or role" },
    everybody: {
      help: "Share with everybody in your category",
      conflicts: ["group", "user", "remove", "only", "nobody"],
    },
    nobody: { help: "Stop sharing it", conflicts: ["group", "user", "remove", "only"] },
    json: jsonFlag,
  },
  examples: [["isard template share fedora --group 1SMX-A --group 1SMX-B", "Let two groups use it"]],
  async run({ account, io, ctx }, { template: name }, flags) {
    const { group: groups = [], user: users = [] } = flags;
    const isNamed = groups.length + users.length > 0;
    if ((flags.remove || flags.only) && !isNamed) {
      throw new IsardError("usage", { problem: "Nobody was named.", hint: "Add --group or --user, or use --nobody." });
    }
    let audience: Audience | AudienceChange | undefined;
    if (flags.everybody) audience = { groups: "everybody", users: [] };
    else if (flags.nobody) audience = { groups: [], users: [] };
    else if (isNamed) audience = { action: flags.only ? "only" : flags.remove ? "remove" : "add", groups, users };

    const template = { name };
    const result = await (audience
      ? account.templates.share({ template, audience }, ctx)
      : account.templates.getAudience({ template }, ctx));
    io.printFields(templateAudienceJson(result), [
      ["Template", result.template.name],
      ["Groups", membersText(result.audience.groups)],
      ["Users", membersText(result.audience.users)],
      ["Categories", broadText(result.audience.categories)],
      ["Roles", broadText(result.audience.roles)],
    ]);
  },
});

function membersText(members: Named[] | "everybody"): string {
  return members === "everybody" ? "everybody in your category" : members.map(({ name }) => name).join(", ") || "none";
}

/** The text for categories or roles. It is empty for none, which leaves the row out. */
function broadText(members: Named[] | "everybody"): string {
  return members === "everybody" ? "all" : members.map(({ name }) => name).join(", ");
}
