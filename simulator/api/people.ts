import * as z from "zod/mini";
import { ServerError } from "../state/errors";
import type { SimulatorState } from "../state/index";
import type { Allowed, Group, User } from "../state/types";
import { bodyOf } from "./input";
import type { RouteContext } from "./route";
import type { Json } from "./shapes/common";

export function usersInCategory({ world, user }: RouteContext): User[] {
  return world.users.filter(({ active, categoryId }) => active && categoryId === user.categoryId);
}

export function groupsInCategory({ world, user }: RouteContext): Group[] {
  return world.groups.filter(({ categoryId }) => categoryId === user.categoryId);
}

export function includesIgnoringCase(text: string, term: string): boolean {
  return text.toLowerCase().includes(term.toLowerCase());
}

function groupEntry(world: SimulatorState, { id, name, categoryId }: Group): Json {
  return { id, name, parent_category: categoryId, category_name: world.categories.require(categoryId).name };
}

/** Searches users or groups by display name. A user name matches nothing. */
export function searchByTerm(call: RouteContext, table: string): Json[] {
  const { term, exclude_role } = bodyOf(call, z.object({ term: z.string(), exclude_role: z.nullish(z.string()) }));
  if (table === "groups")
    return groupsInCategory(call)
      .filter(({ name }) => includesIgnoringCase(name, term))
      .map((group) => groupEntry(call.world, group));
  if (table !== "users") throw new ServerError("forbidden", "Table not allowed.");
  return usersInCategory(call)
    .filter(({ name, role }) => includesIgnoringCase(name, term) && role !== exclude_role)
    .map(({ id, name, uid, categoryId }) => ({ id, name, uid, category: categoryId }));
}

export function userEntries(world: SimulatorState, ids: string[]): Json[] {
  return world.users.filter(({ id }) => ids.includes(id)).map(({ id, name, uid }) => ({ id, name, uid }));
}

/** `allowed` with names in place of ids. */
export function allowedWithNames(world: SimulatorState, { roles, categories, groups, users }: Allowed): Json {
  return {
    roles: roles !== false && roles.map((id) => ({ id, name: id })),
    categories: categories !== false && categories.map((id) => ({ id, name: world.categories.get(id)?.name })),
    groups: groups && world.groups.filter(({ id }) => groups.includes(id)).map((group) => groupEntry(world, group)),
    users: users && userEntries(world, users),
  };
}
