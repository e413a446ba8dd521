import { isDeepStrictEqual } from "node:util";
import { IsardError } from "../../../../common/errors";
import {
  type GroupQuota,
  QUOTA_RESOURCES,
  type QuotaFigures,
  type QuotaResource,
  type QuotaScope,
} from "../../../../common/groups";
import { type Message, msg } from "../../../../common/messages/message";
import type { Group } from "../../../../common/users";
import { listNames } from "../../names/resolve";
import type { Ref } from "../../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import { changeOnce } from "../../operations/send-once";
import type { AdminDeps } from "../deps";
import { findGroup } from "./list";

export interface SetGroupQuotaInput extends ConfirmOptions {
  group: Ref;
  scope: QuotaScope;
  /** The figures to change. Null removes the group's quota or limits, and an empty object leaves them alone. */
  figures: QuotaFigures | null;
  /** Also removes the members' own quotas, so that the group's applies to them all. */
  resetMembers?: boolean;
}

/**
 * The figures that stand for "no limit", since the server needs a number for every resource. A user's are lower: the
 * server's web page offers each step up to them.
 */
const HIGH = { user: 999, total: 99_999 };

export async function showGroupQuota(deps: AdminDeps, input: { group: Ref }, ctx: OperationContext) {
  return readQuota(deps, (await findGroup(deps, input.group, "typo", ctx)).group, ctx);
}

async function readQuota({ adminApi }: AdminDeps, group: Group, { signal }: OperationContext): Promise<GroupQuota> {
  const [own, category, resources, members] = await Promise.all([
    adminApi.groupQuota(group.id, signal),
    adminApi.categoryQuota(group.categoryId, signal),
    adminApi.quotaResources(),
    adminApi.membersWithOwnQuota(group.id, signal),
  ]);
  const inOrder = (scope: QuotaScope) => QUOTA_RESOURCES.filter((resource) => resources[scope].includes(resource));
  return {
    group,
    ...own,
    category,
    resources: { quota: inOrder("quota"), limits: inOrder("limits") },
    membersWithOwnQuota: members.map(({ username }) => username).sort(),
  };
}

/** Changes a group's quota or limits, and keeps the figures that are not given. */
export async function setGroupQuota(
  deps: AdminDeps,
  input: SetGroupQuotaInput,
  ctx: OperationContext,
): Promise<GroupQuota> {
  const { adminApi } = deps;
  const { scope, figures, resetMembers } = input;
  const { group } = await findGroup(deps, input.group, "exact", ctx);
  const current = await readQuota(deps, group, ctx);
  const saves = figures === null || Object.keys(figures).length > 0;
  const whole = figures && saves ? wholeFigures(current, scope, figures) : null;
  const isFirst = whole !== null && current[scope] === null;

  const details: Message[] = [];
  if (isFirst && scope === "limits") details.push(msg("group-limits-break-temporary"));
  if (resetMembers && current.membersWithOwnQuota.length > 0) {
    const names = listNames(current.membersWithOwnQuota.map((name) => ({ id: name, name })));
    details.push(msg("group-quota-resets-members", { names }));
  }
  const question = msg("group-quota-question", { name: group.name });
  if (details.length > 0) await confirmDestructive({ question, details }, input, ctx);

  if (saves) {
    await changeOnce(
      () => adminApi.saveGroupQuota(group.id, scope, whole, ctx.signal),
      async () => isDeepStrictEqual((await adminApi.groupQuota(group.id, ctx.signal))[scope], whole),
      ctx.signal,
    );
  }
  if (resetMembers) await removeMemberQuotas(deps, group, ctx);
  if (isFirst && current.resources[scope].some((resource) => figures?.[resource] === undefined))
    ctx.prompter?.notify(msg("group-quota-filled"));
  return readQuota(deps, group, ctx);
}

async function removeMemberQuotas({ adminApi }: AdminDeps, { id }: Group, { signal }: OperationContext): Promise<void> {
  const readRoles = async () => new Set((await adminApi.membersWithOwnQuota(id, signal)).map(({ role }) => role));
  const roles = await readRoles();
  // Only an administrator may change an administrator, although this route of the server does not check it.
  roles.delete("admin");
  for (const role of roles) {
    await changeOnce(
      () => adminApi.removeMemberQuotas(id, role, signal),
      async () => !(await readRoles()).has(role),
      signal,
    );
  }
}

/** Checks the given figures, and completes them with the group's, else with the most that the category allows. */
function wholeFigures(current: GroupQuota, scope: QuotaScope, given: QuotaFigures): QuotaFigures {
  const resources = current.resources[scope];
  const mostOf = (resource: QuotaResource): number =>
    Math.min(current.category[scope]?.[resource] ?? Infinity, current.category.limits?.[resource] ?? Infinity);

  for (const [resource, value] of Object.entries(given) as [QuotaResource, number][]) {
    if (!resources.includes(resource)) throw new IsardError("quota-resource-unknown", { resource });
    const min = resource === "memoryGiB" ? 1 : 0;
    if (!Number.isSafeInteger(value) || value < min) throw new IsardError("quota-figure-invalid", { resource, min });
    const max = mostOf(resource);
    if (value > max) throw new IsardError("quota-above-category", { resource, value, max });
  }
  const figureOf = (resource: QuotaResource): number => {
    const isTotal = scope === "limits" || resource === "diskGiB" || resource === "diskWarningGiB";
    const most = mostOf(resource);
    const fallback = Number.isFinite(most) ? most : isTotal ? HIGH.total : HIGH.user;
    // The category's figure may have been lowered since, and the server would then refuse the whole change.
    return given[resource] ?? Math.min(current[scope]?.[resource] ?? fallback, most);
  };
  return Object.fromEntries(resources.map((resource) => [resource, figureOf(resource)]));
}
