import { IsardError, isIsardError } from "../../../common/errors";
import type { QuotaAndLimits, QuotaFigures, QuotaResource, QuotaScope } from "../../../common/groups";
import { type ApiClient, route } from "../api-client";
import { asString, isObject, type JsonObject, nullableNumber } from "../json";

export interface GroupQuotaApi {
  quotaResources(): Promise<Record<QuotaScope, QuotaResource[]>>;
  groupQuota(groupId: string, signal?: AbortSignal): Promise<QuotaAndLimits>;
  categoryQuota(categoryId: string, signal?: AbortSignal): Promise<QuotaAndLimits>;
  /** Replaces or removes a group's quota or limits. The figures must have every one of `quotaResources`. */
  saveGroupQuota(groupId: string, scope: QuotaScope, figures: QuotaFigures | null, signal?: AbortSignal): Promise<void>;
  membersWithOwnQuota(groupId: string, signal?: AbortSignal): Promise<{ username: string; role: string }[]>;
  /** Removes the own quota of the group's members who have this role. */
  removeMemberQuotas(groupId: string, role: string, signal?: AbortSignal): Promise<void>;
}

/** The server's key for each resource. */
type Keys = Partial<Record<QuotaResource, string>>;

const SHARED_KEYS: Keys = {
  desktops: "desktops",
  running: "running",
  vcpus: "vcpus",
  memoryGiB: "memory",
  diskGiB: "total_size",
  diskWarningGiB: "total_soft_size",
  desktopDiskGiB: "desktops_disk_size",
  templates: "templates",
  media: "isos",
  classes: "deployments_total",
};

interface Paths {
  /** What comes before `/group`, `/quota` and `/limits`. */
  item: string;
  category: string;
  users: string;
}

function groupQuotaApi(client: ApiClient, paths: Paths, classKeys: Keys): GroupQuotaApi {
  const keys: Record<QuotaScope, Keys> = {
    quota: { ...SHARED_KEYS, temporary: "volatile", ...classKeys, classRunning: "started_deployment_desktops" },
    limits: { ...SHARED_KEYS, users: "users" },
  };
  const pairs = (scope: QuotaScope) => Object.entries(keys[scope]) as [QuotaResource, string][];
  const readFigures = (scope: QuotaScope, stored: unknown): QuotaFigures | null =>
    isObject(stored)
      ? Object.fromEntries(
          pairs(scope)
            .map(([resource, key]) => [resource, nullableNumber(stored[key])])
            .filter(([, value]) => value !== null),
        )
      : null;
  const read = ({ quota, limits }: JsonObject): QuotaAndLimits => ({
    quota: readFigures("quota", quota),
    limits: readFigures("limits", limits),
  });
  const save = (id: string, scope: QuotaScope, body: object, signal?: AbortSignal): Promise<void> =>
    client.execute("PUT", paths.item + route`/${scope}/group/${id}`, body, signal).catch((error) => {
      // Server 17 fails in this way in a category whose quota and limits have never been saved.
      const isUnsaved =
        isIsardError(error, "server-failed") && /^Failed to update group/.test(`${error.params.detail}`);
      throw isUnsaved ? new IsardError("category-quota-unsaved") : error;
    });

  return {
    quotaResources: async () => ({
      quota: pairs("quota").map(([resource]) => resource),
      limits: pairs("limits").map(([resource]) => resource),
    }),
    // The group's own row is read, since the server caches its route for quotas.
    groupQuota: async (id, signal) => read((await client.get(paths.item + route`/group/${id}`, signal)).object()),
    categoryQuota: async (id, signal) => read((await client.get(paths.category + route`/${id}`, signal)).object()),
    saveGroupQuota(id, scope, figures, signal) {
      const value = figures ? Object.fromEntries(pairs(scope).map(([name, key]) => [key, figures[name]])) : false;
      // `propagate` is left out: server 16 overwrites every member's own quota if the key is there, even as false.
      return save(id, scope, scope === "quota" ? { quota: value, role: "all_roles" } : { limits: value }, signal);
    },
    async membersWithOwnQuota(id, signal) {
      const query = { id, index: "group", pluck: ["id", "username", "role", "quota"] };
      return (await client.send("POST", paths.users, query, signal, { repeatable: true }))
        .items()
        .filter(({ quota }) => isObject(quota))
        .map(({ username, role }) => ({ username: asString(username), role: asString(role) }));
    },
    removeMemberQuotas: (id, role, signal) => save(id, "quota", { quota: false, role }, signal),
  };
}

export function v3GroupQuotaApi(client: ApiClient): GroupQuotaApi {
  const paths = { item: "/admin", category: "/quota/category", users: "/admin/table/users" };
  return groupQuotaApi(client, paths, { classStudents: "deployment_desktops" });
}

export function v4GroupQuotaApi(client: ApiClient): GroupQuotaApi {
  const paths = { item: "/admin/item", category: "/admin/quota/category", users: "/admin/items/table/users" };
  return groupQuotaApi(client, paths, { classStudents: "deployment_users", classMachines: "deployment_desktops" });
}
