import type { Database } from "./database";
import { preconditionError } from "./errors";
import { checkGroupLimitsForNew, checkGroupLimitsToRun } from "./group-limits";
import { isActive } from "./states";
import type { Desktop, Hardware, Quota, User } from "./types";

const GIB = 2 ** 30;
/** The space that one disk counts for. Disks are thin-provisioned, so this is far less than their size. */
export const BYTES_PER_DISK = 2 * GIB;

export type Usage = Record<
  Exclude<keyof Quota, "desktops_disk_size" | "total_soft_size"> | "media_size" | "storage_size",
  number
>;

function sum<Item>(items: Item[], amount: (item: Item) => number): number {
  return items.reduce((total, item) => total + amount(item), 0);
}

export function usageOf(store: Database, user: User): Usage {
  const isOwn = ({ userId }: { userId: string }): boolean => userId === user.id;
  const desktops = store.desktops.filter(isOwn);
  const running = desktops.filter(isActive);
  const templates = store.templates.filter(isOwn);
  const media = store.media.filter((item) => isOwn(item) && item.state === "Downloaded");
  const deployments = new Set<string | null>(store.deployments.filter(isOwn).map(({ id }) => id));
  const mediaSize = sum(media, ({ bytes }) => bytes) / GIB;
  const storageSize = ((desktops.length + templates.length) * BYTES_PER_DISK) / GIB;
  return {
    desktops: desktops.filter(({ persistent, deploymentId }) => persistent && !deploymentId).length,
    volatile: desktops.filter(({ persistent }) => !persistent).length,
    templates: templates.filter(({ enabled }) => enabled).length,
    isos: media.length,
    running: running.length,
    vcpus: sum(running, ({ hardware }) => hardware.vcpus),
    memory: sum(running, ({ hardware }) => hardware.memory),
    media_size: mediaSize,
    storage_size: storageSize,
    total_size: mediaSize + storageSize,
    deployments_total: deployments.size,
    deployment_desktops: 0,
    deployment_users: 0,
    started_deployment_desktops: store.desktops.filter((d) => deployments.has(d.deploymentId) && isActive(d)).length,
  };
}

/** The quota that binds a user: their own, else their group's, else their category's. */
export function appliedQuota(store: Database, user: User): { quota: Quota | false; restriction_applied: string } {
  if (user.quota) return { quota: user.quota, restriction_applied: "user_quota" };
  const ofGroup = store.groups.get(user.groupId)?.quota;
  if (ofGroup) return { quota: ofGroup, restriction_applied: "group_quota" };
  const ofCategory = store.categories.get(user.categoryId)?.quota;
  if (ofCategory) return { quota: ofCategory, restriction_applied: "category_quota" };
  return { quota: false, restriction_applied: "user_quota" };
}

type QuotaRequest = [resource: keyof Usage & keyof Quota, amount: number, code: string];

function demand(store: Database, user: User, ...demands: QuotaRequest[]): void {
  const { quota } = appliedQuota(store, user);
  if (!quota || user.role === "admin") return;
  const used = usageOf(store, user);
  for (const [resource, amount, code] of demands) {
    if (used[resource] + amount > quota[resource]) {
      throw preconditionError(`${code}_quota_exceeded`, `${user.name} is over the quota for ${resource}`);
    }
  }
}

const NEW_ITEM = {
  desktop: ["desktops", 1, "desktop_new_user"],
  temporary: ["volatile", 1, "desktop_new_user"],
  template: ["templates", 1, "template_new_user"],
  media: ["isos", 1, "media_new_user"],
  deployment: ["deployments_total", 1, "deployment_new_user"],
} satisfies Record<string, QuotaRequest>;

export type NewItem = keyof typeof NEW_ITEM;

export function checkQuotaForNew(store: Database, user: User, item: NewItem): void {
  demand(store, user, NEW_ITEM[item]);
  checkGroupLimitsForNew(store, user, item);
}

export function checkQuotaForMembers(store: Database, user: User, members: number): void {
  if (store.api === "v3") demand(store, user, ["deployment_desktops", members, "deployment_desktop_new_user"]);
  else demand(store, user, ["deployment_users", members, "deployment_users_new_user"]);
}

/** IsardVDI 17 counts a deployment's recipes under the key with which 16 counts its members. */
export function checkQuotaForRecipes(store: Database, user: User, recipes: number): void {
  if (store.api === "v4") demand(store, user, ["deployment_desktops", recipes, "deployment_desktop_new_user"]);
}

export function checkQuotaToRun(store: Database, user: User, { memory, vcpus }: Hardware): void {
  demand(
    store,
    user,
    ["running", 1, "desktop_start_user"],
    ["memory", memory, "desktop_start_memory"],
    ["vcpus", vcpus, "desktop_start_vcpu"],
    ["total_size", 1, "total_size"],
  );
  checkGroupLimitsToRun(store, user, { memory, vcpus });
}

export function checkQuotaToStart(store: Database, user: User, desktop: Desktop): void {
  if (desktop.deploymentId && desktop.userId !== user.id) {
    demand(store, user, ["started_deployment_desktops", 1, "deployment_start_user"]);
  } else checkQuotaToRun(store, user, store.cachedHardware.get(desktop.id));
}
