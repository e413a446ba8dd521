import type { ManagedUser } from "../../../common/users";
import type { ApiClient } from "../api-client";
import { asIds, asString, type JsonObject, nullableString, nullableTime } from "../json";

export interface AdminUserApi {
  /** The users of a manager's category, disabled ones included. An administrator gets those of every category. */
  users(signal?: AbortSignal): Promise<ManagedUser[]>;
}

function readManagedUser(user: JsonObject): ManagedUser {
  return {
    id: asString(user.id),
    name: asString(user.name),
    username: asString(user.username),
    email: nullableString(user.email),
    role: asString(user.role),
    provider: asString(user.provider),
    categoryId: asString(user.category),
    groupId: asString(user.group),
    secondaryGroupIds: asIds(user.secondary_groups),
    active: user.active !== false,
    accessedAt: nullableTime(user.accessed),
  };
}

function userApi(client: ApiClient, paths: { list: string }): AdminUserApi {
  return {
    users: async (signal) => (await client.get(paths.list, signal)).items().map(readManagedUser),
  };
}

export function v3AdminUserApi(client: ApiClient): AdminUserApi {
  return userApi(client, { list: "/admin/users" });
}

export function v4AdminUserApi(client: ApiClient): AdminUserApi {
  return userApi(client, { list: "/admin/items/users" });
}
