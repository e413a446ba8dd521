import type { Group } from "../../../common/users";
import type { ApiClient } from "../api-client";
import { asNamed, asString, type JsonObject } from "../json";

export interface AdminGroupApi {
  /** The groups of a manager's category. An administrator gets those of every category. */
  groups(signal?: AbortSignal): Promise<Group[]>;
  createGroup(group: Omit<Group, "id">, signal?: AbortSignal): Promise<Group>;
}

function readGroup(group: JsonObject): Group {
  return { ...asNamed(group), description: asString(group.description), categoryId: asString(group.parent_category) };
}

function groupApi(client: ApiClient, paths: { list: string; item: string }): AdminGroupApi {
  return {
    groups: async (signal) => (await client.get(paths.list, signal)).items().map(readGroup),
    async createGroup({ name, description, categoryId }, signal) {
      const reply = await client.send("POST", paths.item, { name, description, parent_category: categoryId }, signal);
      return { ...readGroup(reply.object()), id: reply.id() };
    },
  };
}

export function v3AdminGroupApi(client: ApiClient): AdminGroupApi {
  return groupApi(client, { list: "/admin/groups", item: "/admin/group" });
}

export function v4AdminGroupApi(client: ApiClient): AdminGroupApi {
  return groupApi(client, { list: "/admin/items/groups", item: "/admin/item/group" });
}
