import * as z from "zod/mini";
import { jsonReply } from "../../http/reply";
import { preconditionError, ServerError, UncaughtServerError } from "../../state/errors";
import { checkPassword } from "../../state/password-policy";
import type { User } from "../../state/types";
import { changeGroup, deleteUser, deletionCheck } from "../../state/users";
import { bodyOf, ids } from "../input";
import { type ApiRoute, forManager, forUser, RawReply, type RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { text } from "../v3/schemas";
import { noContent } from "../v4/replies";
import { checkManagesCategory, managedGroup, managedUser, managesCategory } from "./access";

const ROLES = ["user", "advanced", "manager", "admin"] as const;

/** IsardVDI 16 escapes and measures the texts. 17 takes any. */
function textFields({ world }: RouteContext): Record<"username" | "name" | "email", z.ZodMiniType<string>> {
  if (world.api === "v4") return { username: z.string(), name: z.string(), email: z.string() };
  return { username: z.string().check(z.regex(/^[\w.@%+ -]{1,40}$/)), name: text(1, 50), email: text() };
}

function userJson(user: User): Json {
  const { id, uid, username, name, email, role, provider, active, accessed } = user;
  const place = { category: user.categoryId, group: user.groupId, secondary_groups: user.secondaryGroupIds };
  return { id, uid, username, name, email, role, provider, active, accessed, email_verified: false, ...place };
}

function v4UserJson(user: User): Json {
  return { ...userJson(user), disclaimer_acknowledged: null, vpn: null, user_storage: null };
}

function usersOfCaller(call: RouteContext): User[] {
  return call.world.users.filter(({ categoryId }) => managesCategory(call, categoryId));
}

function createUser(call: RouteContext): User {
  const { world } = call;
  const { username: usernameField, name, email } = textFields(call);
  const schema = z.object({
    username: usernameField,
    name,
    email: z.optional(email),
    password: z.string(),
    role: z.enum(ROLES),
    category: z.string(),
    group: z.string(),
    secondary_groups: z.optional(ids),
    provider: z.optional(z.string()),
    bulk: z.optional(z.boolean()),
  });
  const body = bodyOf(call, schema);
  if (world.api === "v3" && (body.bulk === undefined || body.provider === undefined))
    throw new UncaughtServerError("KeyError");
  const username = body.username.replaceAll(" ", "");
  const { category: categoryId, group: groupId, secondary_groups: secondaryGroupIds = [], password, role } = body;
  // The comparison is by letter case, so `Aina` can be created beside `aina`.
  if (world.users.find((user) => user.uid === username && user.categoryId === categoryId && user.provider === "local"))
    throw new ServerError("conflict", `The user ${username} already exists in this category`);
  checkManagesCategory(call, categoryId);
  for (const id of [groupId, ...secondaryGroupIds]) managedGroup(call, id);
  const { name: groupName, limits } = world.groups.require(groupId);
  if (limits && world.users.filter((user) => user.groupId === groupId).length >= limits.users)
    throw preconditionError("user_new_group_cuota_exceeded", `The group ${groupName} is full`);
  checkPassword(world, password, { username });
  const fields = { username, name: body.name, email: body.email ?? "", password, role };
  return world.addUser({ ...fields, categoryId, groupId, secondaryGroupIds, quota: false });
}

/** Edits a user, and ends their session even if nothing changes or the password is refused. */
function editUser(call: RouteContext, id: string): void {
  const { world, sessions } = call;
  const { name, email } = textFields(call);
  const fields = { name, email, role: z.enum(ROLES), password: z.string(), active: z.boolean() };
  const schema = z.partial(z.object({ ...fields, group: z.string(), secondary_groups: ids }));
  const { group, secondary_groups: secondaryGroupIds, password, ...changes } = bodyOf(call, schema);
  const user = managedUser(call, id);
  const isSelf = id === call.user.id;
  if (changes.active === false && isSelf) throw new ServerError("forbidden", "Can not deactivate your own account");
  const changesRole = changes.role !== undefined && changes.role !== user.role;
  if (world.api === "v4" && changesRole && (isSelf || (changes.role === "admin" && call.user.role !== "admin")))
    throw new ServerError("forbidden", "That role cannot be given", "not_enough_rights");
  for (const groupId of secondaryGroupIds ?? []) managedGroup(call, groupId);
  sessions.revoke(id);
  if (password) checkPassword(world, password, user);
  if (group && group !== user.groupId) changeGroup(world, user, managedGroup(call, group).id);
  world.users.update(id, {
    ...changes,
    ...(password && { password }),
    ...(secondaryGroupIds && { secondaryGroupIds }),
  });
}

/** Changes secondary groups. Unlike an edit, it ends no session. */
function changeSecondaryGroups(call: RouteContext, action: string): void {
  const body = bodyOf(call, z.object({ ids, secondary_groups: ids }));
  const users = body.ids.map((id) => managedUser(call, id));
  const named = body.secondary_groups.map((id) => managedGroup(call, id).id);
  for (const { id, secondaryGroupIds: before } of users) {
    const kept = action === "overwrite" ? [] : before.filter((groupId) => !named.includes(groupId));
    call.world.users.update(id, { secondaryGroupIds: action === "delete" ? kept : [...kept, ...named] });
  }
}

function passwordPolicy(call: RouteContext, id: string): Json {
  managedUser(call, id);
  const { api, settings } = call.world;
  return { ...settings.passwordPolicy, ...(api === "v4" && { digits_last_password: null }) };
}

function checkDeletion(call: RouteContext): Json {
  const users = bodyOf(call, z.object({ ids })).ids.map((id) => managedUser(call, id));
  return deletionCheckJson(call, users);
}

export function deletionCheckJson({ world }: RouteContext, users: User[]): Json {
  const entry = ({ id, name, userId }: { id: string; name: string; userId: string }): Json => {
    const { name: user_name, username } = world.users.require(userId);
    return { id, name, user: userId, user_name, username };
  };
  const { desktops, templates, deployments, media } = deletionCheck(world, users);
  return {
    desktops: desktops.map((desktop) => ({ ...entry(desktop), kind: "desktop", status: desktop.state })),
    templates: templates.map((template) => ({ ...entry(template), kind: "template" })),
    deployments: deployments.map(entry),
    media: media.map(entry),
    users: users.map(({ id, name, username, provider }) => ({ id, name, username, provider })),
    groups: [],
    ...(world.api === "v4" && { storage_pools: null }),
  };
}

/** Deletes users after the reply. One who may not be deleted makes it refuse the whole list. */
function deleteUsers(call: RouteContext): Json | RawReply {
  const { world, sessions } = call;
  const body = bodyOf(call, z.object({ user: ids, delete_user: z.optional(z.boolean()) }));
  const exceptions = body.user.flatMap((id) => {
    if (id === call.user.id) return ["Can not delete your own user"];
    const user = world.users.get(id);
    if (!user) return [`User ${id} not found`];
    const isAllowed =
      call.user.role === "admin" ||
      (call.user.role === "manager" && user.role !== "admin" && managesCategory(call, user.categoryId));
    return isAllowed ? [] : [`Not enough access rights for this user_id ${id}`];
  });
  if (exceptions.length > 0) return new RawReply(jsonReply(428, { exceptions }));
  world.timers.after(`delete users ${body.user.join()}`, world.delays.update, () => {
    for (const id of body.user) {
      const user = world.users.get(id);
      // The real job ends at its first failure, and tells nobody who made the request.
      if (!user) return;
      sessions.revoke(id);
      deleteUser(world, user, { keepAccount: body.delete_user === false });
    }
  });
  return world.api === "v4" ? { exceptions: null } : {};
}

const SECONDARY_GROUP_ACTIONS = ["add", "overwrite", "delete"];

export const v3UserRoutes: ApiRoute[] = [
  forManager("GET /admin/users", (call) => usersOfCaller(call).map(userJson)),
  // The reply has the password's hash.
  forManager("POST /admin/user", (call) => ({ ...userJson(createUser(call)), password: `$2b$12$${"x".repeat(53)}` })),
  forManager("PUT /admin/user/:id", editUser),
  ...SECONDARY_GROUP_ACTIONS.map((action) =>
    forManager(`PUT /admin/user/secondary-groups/${action}`, (call) => changeSecondaryGroups(call, action)),
  ),
  forManager("GET /admin/user/password-policy/:id", passwordPolicy),
  forManager("POST /admin/user/delete/check", checkDeletion),
  forUser("DELETE /admin/user", deleteUsers),
];

export const v4UserRoutes: ApiRoute[] = [
  forManager("GET /admin/items/users", (call) => usersOfCaller(call).map(v4UserJson)),
  forManager("POST /admin/item/user", (call) => v4UserJson(createUser(call))),
  forManager("PUT /admin/item/user/:id", (call, id) => {
    editUser(call, id);
    return noContent();
  }),
  ...SECONDARY_GROUP_ACTIONS.map((action) =>
    forManager(`PUT /admin/item/user/secondary-groups/${action}`, (call) => {
      changeSecondaryGroups(call, action);
      return noContent();
    }),
  ),
  forManager("GET /admin/item/user/password-policy/:id", passwordPolicy),
  forManager("POST /admin/item/user/delete/check", checkDeletion),
  forManager("DELETE /admin/items/users", deleteUsers),
];
