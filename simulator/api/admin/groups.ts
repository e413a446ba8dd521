import { randomInt, randomUUID } from "node:crypto";
import * as z from "zod/mini";
import { ServerError, UncaughtServerError } from "../../state/errors";
import type { Group } from "../../state/types";
import { bodyOf, ids } from "../input";
import { type ApiRoute, forManager, type RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { withoutContent } from "../v4/replies";
import { managedGroup, managedUser, managesCategory } from "./access";
import { checkGroupDeletion, deleteGroup } from "./group-deletion";
import { categoryQuota, quotaJson, saveLimits, saveQuota } from "./group-quotas";

/** A group as the server sends it. On 17 a quota or codes that were never set are null. */
function groupJson({ world }: RouteContext, group: Group): Json {
  const { id, name, description, categoryId, codes, quota, limits } = group;
  const stored =
    world.api === "v3"
      ? { enrollment: { manager: false, advanced: false, user: false, ...codes }, quota: quotaJson(world, quota) }
      : { enrollment: Object.keys(codes).length > 0 ? codes : null, quota: quota || null };
  return {
    id,
    uid: id,
    name,
    description,
    parent_category: categoryId,
    auto: false,
    external_app_id: null,
    external_gid: null,
    linked_groups: [],
    linked_groups_data: [],
    limits,
    ...stored,
  };
}

function listGroups(call: RouteContext): Json[] {
  return call.world.groups
    .filter(({ categoryId }) => managesCategory(call, categoryId))
    .map((group) => groupJson(call, group));
}

function getGroup(call: RouteContext, id: string): Json {
  return groupJson(call, managedGroup(call, id));
}

function createGroup(call: RouteContext): Json {
  const { world, user } = call;
  const body = bodyOf(call, z.object({ name: z.string(), description: z.optional(z.string()) }));
  if (world.api === "v3" && body.description === undefined) throw new UncaughtServerError("KeyError: description");
  const { name } = body;
  const { categoryId } = user;
  if (world.groups.find((group) => group.categoryId === categoryId && group.name === name))
    throw new ServerError("conflict", `Item with this name: ${name} already exists in groups`, "duplicated_name");
  const description = `[${world.categories.require(categoryId).name}] ${body.description ?? ""}`;
  const { linked_groups_data: _data, ...created } = groupJson(call, world.addGroup({ name, description, categoryId }));
  const { linked_groups: _linked, enrollment: _codes, quota: _quota, ...v4Reply } = created;
  return world.api === "v3" ? created : v4Reply;
}

/** Makes a new registration code, or turns it off and returns true. The server does not check the role. */
function changeCode(call: RouteContext): string | true {
  const { id, role, action } = bodyOf(call, z.object({ id: z.string(), role: z.string(), action: z.string() }));
  const others = Object.entries(managedGroup(call, id).codes).filter(([key]) => key !== role);
  if (action !== "reset" && action !== "disable") throw new UncaughtServerError("Failed to update group enrollment");
  const code = action === "reset" && Array.from({ length: 6 }, () => randomInt(36).toString(36)).join("");
  call.world.groups.update(id, { codes: { ...Object.fromEntries(others), ...(code && { [role]: code }) } });
  return code || true;
}

/** Enables or disables users. The server checks them all first, and then works after its reply. */
function editManyUsers(call: RouteContext): void {
  const { world, sessions, user } = call;
  const { ids: userIds, active } = bodyOf(call, z.object({ ids, active: z.boolean() }));
  for (const id of userIds) {
    if (!active && id === user.id) throw new ServerError("forbidden", "Can not deactivate your own account");
    managedUser(call, id);
  }
  world.timers.after(randomUUID(), world.delays.update, () => {
    for (const id of userIds.filter((each) => world.users.get(each))) {
      world.users.update(id, { active });
      sessions.revoke(id);
    }
  });
}

export const v3GroupRoutes: ApiRoute[] = [
  forManager("GET /admin/groups", listGroups),
  forManager("POST /admin/group", createGroup),
  forManager("GET /admin/group/:id", getGroup),
  forManager("POST /admin/group/enrollment", changeCode),
  forManager("POST /admin/group/delete/check", checkGroupDeletion),
  forManager("DELETE /admin/group/:id", deleteGroup),
  forManager("PUT /admin/users/bulk", editManyUsers),
  forManager("GET /quota/category/:id", categoryQuota),
  forManager("PUT /admin/quota/group/:id", saveQuota),
  forManager("PUT /admin/limits/group/:id", saveLimits),
];

export const v4GroupRoutes: ApiRoute[] = [
  forManager("GET /admin/items/groups", listGroups),
  forManager("POST /admin/item/group", createGroup),
  forManager("GET /admin/item/group/:id", getGroup),
  forManager("POST /admin/item/group/enrollment", (call) => ({ code: changeCode(call) })),
  forManager("POST /admin/item/group/delete/check", checkGroupDeletion),
  forManager("DELETE /admin/item/group/:id", withoutContent(deleteGroup)),
  forManager("PUT /admin/items/users/bulk", withoutContent(editManyUsers)),
  forManager("GET /admin/quota/category/:id", categoryQuota),
  forManager("PUT /admin/item/quota/group/:id", withoutContent(saveQuota)),
  forManager("PUT /admin/item/limits/group/:id", withoutContent(saveLimits)),
];
