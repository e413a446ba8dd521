import type { CodeRole, RegistrationCodes } from "../../../common/groups";
import type { Named } from "../../../common/model";
import type { Group } from "../../../common/users";
import { type ApiClient, route } from "../api-client";
import { asNamed, asObject, asString, type JsonObject, nullableString } from "../json";
import { readUserDependents, type UserDependents } from "./users";

/** What is deleted with a group. Its users are named by user name. */
export interface GroupContents extends UserDependents {
  users: Named[];
}

export interface AdminGroupApi {
  /** The groups of a manager's category. An administrator gets those of every category. */
  groups(signal?: AbortSignal): Promise<Group[]>;
  createGroup(group: Omit<Group, "id">, signal?: AbortSignal): Promise<Group>;
  groupContents(groupId: string, signal?: AbortSignal): Promise<GroupContents>;
  deleteGroup(groupId: string, signal?: AbortSignal): Promise<void>;
  registrationCodes(groupId: string, signal?: AbortSignal): Promise<RegistrationCodes>;
  /** Makes a new code, or with `on` false leaves none. Either way the old code stops working. */
  resetRegistrationCode(groupId: string, role: CodeRole, on: boolean, signal?: AbortSignal): Promise<void>;
  /** Enables or disables users, and signs them out. The server does it after its reply, and reports no failure. */
  setUsersActive(userIds: string[], active: boolean, signal?: AbortSignal): Promise<void>;
}

function readGroup(group: JsonObject): Group {
  // The server puts the category's name, in brackets, before every description.
  const description = asString(group.description).replace(/^\[[^\]]*\] /, "");
  return { ...asNamed(group), description, categoryId: asString(group.parent_category) };
}

function groupApi(client: ApiClient, paths: { list: string; item: string; bulk: string }): AdminGroupApi {
  return {
    groups: async (signal) => (await client.get(paths.list, signal)).items().map(readGroup),
    async createGroup({ name, description, categoryId }, signal) {
      const reply = await client.send("POST", paths.item, { name, description, parent_category: categoryId }, signal);
      return { ...readGroup(reply.object()), id: reply.id() };
    },
    async groupContents(id, signal) {
      const options = { repeatable: true, timeoutMultiplier: 4 };
      const reply = await client.send("POST", `${paths.item}/delete/check`, { ids: [id] }, signal, options);
      const users = reply.items("users").map((user) => asNamed({ id: user.id, name: user.username }));
      return { ...readUserDependents(reply), users };
    },
    // The server replies only once it has stopped and deleted everything.
    deleteGroup: (id, signal) =>
      client.execute("DELETE", paths.item + route`/${id}`, undefined, signal, { timeoutMultiplier: 10 }),
    async registrationCodes(id, signal) {
      const group = (await client.get(paths.item + route`/${id}`, signal)).object();
      const { user, advanced, manager } = asObject(group.enrollment);
      return { user: nullableString(user), advanced: nullableString(advanced), manager: nullableString(manager) };
    },
    resetRegistrationCode: (id, role, on, signal) =>
      client.execute("POST", `${paths.item}/enrollment`, { id, role, action: on ? "reset" : "disable" }, signal),
    setUsersActive: (ids, active, signal) => client.execute("PUT", paths.bulk, { ids, active }, signal),
  };
}

export function v3AdminGroupApi(client: ApiClient): AdminGroupApi {
  return groupApi(client, { list: "/admin/groups", item: "/admin/group", bulk: "/admin/users/bulk" });
}

export function v4AdminGroupApi(client: ApiClient): AdminGroupApi {
  return groupApi(client, { list: "/admin/items/groups", item: "/admin/item/group", bulk: "/admin/items/users/bulk" });
}
