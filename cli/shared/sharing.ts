import { IsardError } from "../../src/common/errors";
import type { Audience, Named } from "../../src/common/model";
import type { AudienceChange, FullAudience } from "../../src/main/services";
import type { FlagDefinitions, FlagValues } from "../definition";

/** The flags that say who may use a template or media. */
export const sharingFlags = {
  group: { short: "g", value: "name", help: "A group; may be repeated", repeatable: true },
  user: { short: "u", value: "name", help: "A user; may be repeated", repeatable: true },
  remove: { help: "Take those out instead", conflicts: ["only"] },
  only: { help: "Share with those, and no other group, user, category or role" },
  everybody: {
    help: "Share with everybody in your category",
    conflicts: ["group", "user", "remove", "only", "nobody"],
  },
  nobody: { help: "Stop sharing it", conflicts: ["group", "user", "remove", "only"] },
} as const satisfies FlagDefinitions;

/** Undefined when no flag asks for a change. */
export function audienceFrom(flags: FlagValues<typeof sharingFlags>): Audience | AudienceChange | undefined {
  const { group: groups = [], user: users = [] } = flags;
  const isNamed = groups.length + users.length > 0;
  if ((flags.remove || flags.only) && !isNamed) {
    throw new IsardError("usage", { problem: "Nobody was named.", hint: "Add --group or --user, or use --nobody." });
  }
  if (flags.everybody) return { groups: "everybody", users: [] };
  if (flags.nobody) return { groups: [], users: [] };
  return isNamed ? { action: flags.only ? "only" : flags.remove ? "remove" : "add", groups, users } : undefined;
}

export function audienceFields({ groups, users, categories, roles }: FullAudience): [string, string][] {
  return [
    ["Groups", membersText(groups)],
    ["Users", membersText(users)],
    ["Categories", broadText(categories)],
    ["Roles", broadText(roles)],
  ];
}

function membersText(members: Named[] | "everybody"): string {
  return members === "everybody" ? "everybody in your category" : members.map(({ name }) => name).join(", ") || "none";
}

/** The text for categories or roles. It is empty for none, which leaves the row out. */
function broadText(members: Named[] | "everybody"): string {
  return members === "everybody" ? "all" : members.map(({ name }) => name).join(", ");
}
