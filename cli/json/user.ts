import type { Group, ManagedUser } from "../../src/common/users";
import type { ImportResult } from "../../src/main/services";
import { errorJson } from "./error";

/** Returns the function that gives a user's `--json` fields. Groups appear by name. */
export function userJsonWith(groups: Group[]): (user: ManagedUser) => UserJson {
  const names = new Map(groups.map(({ id, name }) => [id, name]));
  const nameOf = (id: string): string => names.get(id) ?? id;
  return ({ id, username, name, email, role, groupId, active, secondaryGroupIds, provider, accessedAt }) => ({
    id,
    username,
    name,
    email,
    role,
    group: nameOf(groupId),
    active,
    secondaryGroups: secondaryGroupIds.map(nameOf),
    provider,
    accessedAt,
  });
}

export interface UserJson extends Omit<ManagedUser, "categoryId" | "groupId" | "secondaryGroupIds"> {
  group: string;
  secondaryGroups: string[];
}

/** The `--json` fields of an import. The passwords are only in the sheet. */
export function importJson({ plan, created, failed, sheetPath }: ImportResult): object {
  return {
    planned: plan.create,
    newGroups: plan.newGroups,
    created: created.map(({ username }) => username),
    existing: plan.existing.map(({ username }) => username),
    problems: [...plan.problems, ...failed].map(({ line, error }) => ({ line, error: errorJson(error) })),
    passwords: sheetPath,
  };
}
