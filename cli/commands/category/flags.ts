import { IsardError } from "../../../src/common/errors";
import type { CategoryQuery, Selection } from "../../../src/main/services";
import type { ArgumentDefinition, FlagDefinitions, FlagValues } from "../../definition";
import { toSelection } from "../../shared/selection";

export const queryFlags = {
  group: { value: "name", help: "Only those of this group's users", single: true },
  user: { value: "username", help: "Only this user's", single: true },
  unused: { value: "days", help: "Only those not used for this many days", number: { min: 1, integer: true } },
  filter: { value: "text", help: "Only those with this text in their name, owner or group" },
} as const satisfies FlagDefinitions;

export const categoryDesktops = {
  usage: "[names...]",
  help: "Desktops' names, ids or globs, among those that the flags select; without them, all of those",
} as const satisfies ArgumentDefinition;

export const selectionFlags = {
  ...queryFlags,
  all: { help: "Every desktop of the category" },
} as const satisfies FlagDefinitions;

export function toQuery({ group, user, unused, filter }: FlagValues<typeof queryFlags>): CategoryQuery {
  const ref = (name: string | undefined) => (name === undefined ? undefined : { name });
  return { group: ref(group), owner: ref(user), unusedDays: unused, search: filter };
}

/** The desktops that names and flags select. The whole category needs `--all`, so that an empty variable cannot mean it. */
export function toDesktops(
  names: string[],
  flags: FlagValues<typeof selectionFlags>,
): CategoryQuery & { selection: Selection } {
  const isNarrowed = [flags.group, flags.user, flags.unused, flags.filter?.match(/[\p{L}\p{N}]/u)].some(Boolean);
  if (names.length === 0 && !isNarrowed && !flags.all) {
    const hint = "Give their names, or --group, --user, --unused, --filter or --all.";
    throw new IsardError("usage", { problem: "No desktops were chosen.", hint });
  }
  return { ...toQuery(flags), selection: toSelection(names, { all: flags.all || names.length === 0 }) };
}
