import { IsardError } from "../../../src/common/errors";
import type { Audience } from "../../../src/common/model";
import type { NamedAudience } from "../../../src/main/services/people/people";
import { changeAudience } from "../../../src/main/services/templates/audience";
import type { CommandContext } from "../../context";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { chooseOwnTemplate } from "../../shared/library";
import { templateArgument } from "./flags";

interface ShareFlags {
  group?: string[];
  user?: string[];
  remove?: boolean;
  only?: boolean;
  everybody?: boolean;
  nobody?: boolean;
}

export default defineCommand({
  name: "share",
  summary: "Show or change who may use a template",
  description: "Without flags it shows who may. --group and --user add to those, unless --remove or --only is given.",
  arguments: { template: templateArgument },
  flags: {
    group: { short: "g", value: "name", help: "A group; may be repeated", repeatable: true },
    user: { short: "u", value: "name", help: "A user; may be repeated", repeatable: true },
    remove: { help: "Take those out instead", conflicts: ["only"] },
    only: { help: "Share with those, and nobody else" },
    everybody: {
      help: "Share with everybody in your category",
      conflicts: ["group", "user", "remove", "only", "nobody"],
    },
    nobody: { help: "Stop sharing it", conflicts: ["group", "user", "remove", "only"] },
    json: jsonFlag,
  },
  examples: [["isard template share fedora --group 1SMX-A --group 1SMX-B", "Let two groups use it"]],
  async run(context, { template: query }, flags) {
    const { account, io, ctx } = context;
    if ((flags.remove || flags.only) && !flags.group && !flags.user) {
      throw new IsardError("usage", { problem: "Nobody was named.", hint: "Add --group or --user, or use --nobody." });
    }
    const template = await chooseOwnTemplate(context, query, "substring");
    const [templates, people] = await Promise.all([account.templates, account.people]);
    const wanted = await wantedAudience(context, template.id, flags);
    if (wanted) await templates.share(template.id, wanted, ctx);

    const { groups, users } = await people.name(wanted ?? (await templates.audience(template.id, ctx)), ctx);
    io.printFields({ id: template.id, name: template.name, groups, users }, [
      ["Template", template.name],
      ["Groups", namesOf(groups)],
      ["Users", namesOf(users)],
    ]);
  },
});

async function wantedAudience(
  { account, ctx }: CommandContext,
  id: string,
  flags: ShareFlags,
): Promise<Audience | undefined> {
  if (flags.everybody) return { groups: "everybody", users: [] };
  if (flags.nobody) return { groups: [], users: [] };
  if (!flags.group && !flags.user) return undefined;
  const people = account.people;
  const named = {
    groups: (await people.resolve("groups", flags.group ?? [], ctx)).map((group) => group.id),
    users: (await people.resolve("users", flags.user ?? [], ctx)).map((user) => user.id),
  };
  if (flags.only) return named;
  return changeAudience(await account.templates.audience(id, ctx), flags.remove ? "remove" : "add", named);
}

function namesOf(people: NamedAudience["users"]): string {
  return people === "everybody" ? "everybody in your category" : people.map(({ name }) => name).join(", ") || "none";
}
