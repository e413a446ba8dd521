import type { GroupSummary } from "../../../../common/groups";
import type { User } from "../../../../common/model";
import type { Group } from "../../../../common/users";
import type { MatchStrictness } from "../../names/resolve";
import type { Ref } from "../../names/selector";
import type { OperationContext } from "../../operations/operation-context";
import type { AdminDeps } from "../deps";
import { groupSelector, groupsOf, readDirectory, requireManager } from "../directory";

/** The category's groups by name, each with the number of its members. */
export async function listGroups(deps: AdminDeps, ctx: OperationContext): Promise<GroupSummary[]> {
  const { manager, users, groups } = await readDirectory(deps, ctx);
  const summaries = new Map(
    groups.map((group) => [group.id, { ...group, members: 0, disabled: 0, own: group.id === manager.group.id }]),
  );
  for (const { groupId, active } of users) {
    const summary = summaries.get(groupId);
    if (!summary) continue;
    summary.members++;
    if (!active) summary.disabled++;
  }
  return [...summaries.values()];
}

/** Finds one group without reading the category's users. */
export async function findGroup(
  deps: AdminDeps,
  ref: Ref,
  accept: MatchStrictness,
  ctx: OperationContext,
): Promise<{ manager: User; group: Group }> {
  const manager = await requireManager(deps, ctx);
  return { manager, group: await groupSelector(await groupsOf(deps, manager, ctx)).one(ref, { accept }, ctx) };
}
