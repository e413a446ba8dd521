import type { Audience, Member, Named, SearchKind } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import type { UserApi } from "../../isardvdi/api";
import type { ConfirmOptions } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import type { SpreadsheetSource } from "../spreadsheets/read";
import { resolveMembers } from "./resolve-member";

interface PeopleDeps {
  api: UserApi;
}

/** An audience with a name beside each id. */
export type NamedAudience = Record<keyof Audience, Named[] | "everybody">;

/** The actions on groups and users, as `account.people` offers them. */
export const peopleActions = { find, matchSpreadsheet, confirmSpreadsheet };

// These two load on demand, with the libraries that read spreadsheets.
async function matchSpreadsheet(deps: PeopleDeps, input: { source: SpreadsheetSource }, ctx: OperationContext) {
  return (await import("./from-spreadsheet")).matchSpreadsheet(deps, input, ctx);
}

async function confirmSpreadsheet(
  deps: PeopleDeps,
  input: ConfirmOptions & { source: SpreadsheetSource },
  ctx: OperationContext,
) {
  return (await import("./from-spreadsheet")).confirmSpreadsheet(deps, input, ctx);
}

/** The groups or users that something can be shared with, sorted by name. `term` is a part of the name. */
async function find(
  { api }: PeopleDeps,
  { kind, term = "" }: { kind: SearchKind; term?: string },
  { signal }: OperationContext,
): Promise<Member[]> {
  return sortByName(await api.findPeople(kind, term.trim(), signal));
}

/** Turns typed names, user names or ids into ids. It accepts no typo, which could give the wrong person access. */
export async function resolvePeople(
  deps: PeopleDeps,
  kind: keyof Audience,
  queries: readonly string[],
  ctx: OperationContext,
): Promise<string[]> {
  if (queries.length === 0) return [];
  const noun = kind === "groups" ? "group" : "user";
  const found = await resolveMembers(await find(deps, { kind }, ctx), queries, { noun, accept: "substring" }, ctx);
  return found.map(({ id }) => id);
}

/** Looks up the names of an audience. An id that is not found, such as one of another category, is its own name. */
export async function nameAudience(
  deps: PeopleDeps,
  audience: Audience,
  ctx: OperationContext,
): Promise<NamedAudience> {
  const lookUp = async (kind: keyof Audience): Promise<Named[] | "everybody"> => {
    const ids = audience[kind];
    if (ids === "everybody") return ids;
    const everyone = ids.length > 0 ? await find(deps, { kind }, ctx) : [];
    return ids.map((id) => everyone.find((member) => member.id === id) ?? { id, name: id });
  };
  const [groups, users] = await Promise.all([lookUp("groups"), lookUp("users")]);
  return { groups, users };
}
