import type { Named } from "../../../common/model";
import type { PasswordPolicy } from "../../../common/password-policy";
import type { ManagedUser } from "../../../common/users";
import type { ApiClient, JsonReply } from "../api-client";
import { asIds, asNamed, asString, type JsonObject, nullableString, nullableTime } from "../json";
import { readPasswordPolicy } from "../parsers/password-policy";

export interface NewUser extends Omit<ManagedUser, "id" | "provider" | "active" | "accessedAt"> {
  password: string;
}

export type UserChange = Partial<Pick<NewUser, "name" | "role" | "groupId" | "password">> & {
  email?: string;
  active?: boolean;
};

/** What goes with some users when they are deleted. It includes what others made from their templates and classes. */
export type UserDependents = Record<"desktops" | "templates" | "deployments" | "media", (Named & { userId: string })[]>;

export interface AdminUserApi {
  /** The users of a manager's category, disabled ones included. An administrator gets those of every category. */
  users(signal?: AbortSignal): Promise<ManagedUser[]>;
  /** Creates a local account, and returns its id. */
  createUser(user: NewUser, signal?: AbortSignal): Promise<string>;
  /** Changes what is given. It ends the user's session, whatever the change. */
  editUser(id: string, change: UserChange, signal?: AbortSignal): Promise<void>;
  changeSecondaryGroups(id: string, action: "add" | "delete", groupIds: string[], signal?: AbortSignal): Promise<void>;
  userPasswordPolicy(id: string, signal?: AbortSignal): Promise<PasswordPolicy>;
  userDependents(ids: string[], signal?: AbortSignal): Promise<UserDependents>;
  /** Starts a deletion. The server does it after the reply, and reports no failure. */
  deleteUsers(ids: string[], signal?: AbortSignal): Promise<void>;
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

export function readUserDependents(reply: JsonReply): UserDependents {
  const read = (key: string): UserDependents["desktops"] =>
    reply.items(key).map((item) => ({ ...asNamed(item), userId: asString(item.user) }));
  return {
    desktops: read("desktops"),
    templates: read("templates"),
    deployments: read("deployments"),
    media: read("media"),
  };
}

function userApi(client: ApiClient, paths: { list: string; item: string; delete: string }): AdminUserApi {
  return {
    users: async (signal) => (await client.get(paths.list, signal)).items().map(readManagedUser),
    async createUser({ username, name, email, password, role, categoryId, groupId, secondaryGroupIds }, signal) {
      const place = { category: categoryId, group: groupId, secondary_groups: secondaryGroupIds };
      // Server 16 fails without `provider` and `bulk`.
      const body = { username, name, email: email ?? "", password, role, ...place, provider: "local", bulk: false };
      return (await client.send("POST", paths.item, body, signal)).id();
    },
    editUser: (id, { groupId, ...change }, signal) =>
      client.execute("PUT", `${paths.item}/${encodeURIComponent(id)}`, { ...change, group: groupId }, signal),
    changeSecondaryGroups(id, action, groupIds, signal) {
      const body = { ids: [id], secondary_groups: groupIds };
      return client.execute("PUT", `${paths.item}/secondary-groups/${action}`, body, signal, { repeatable: true });
    },
    userPasswordPolicy: async (id, signal) =>
      readPasswordPolicy((await client.get(`${paths.item}/password-policy/${encodeURIComponent(id)}`, signal)).value),
    async userDependents(ids, signal) {
      const reply = await client.send("POST", `${paths.item}/delete/check`, { ids }, signal, { repeatable: true });
      return readUserDependents(reply);
    },
    deleteUsers: (ids, signal) => client.execute("DELETE", paths.delete, { user: ids, delete_user: true }, signal),
  };
}

export function v3AdminUserApi(client: ApiClient): AdminUserApi {
  return userApi(client, { list: "/admin/users", item: "/admin/user", delete: "/admin/user" });
}

export function v4AdminUserApi(client: ApiClient): AdminUserApi {
  return userApi(client, { list: "/admin/items/users", item: "/admin/item/user", delete: "/admin/items/users" });
}
