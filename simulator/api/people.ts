import * as z from "zod/mini";
import { Refusal } from "../state/refusal";
import type { Allowed, Group, User } from "../state/types";
import type { World } from "../state/world";
import { bodyOf } from "./input";
import type { Call } from "./route";
import type { Json } from "./shapes/common";

export function neighbours({ world, user }: Call): User[] {
  return world.users.filter(({ active, categoryId }) => active && categoryId === user.categoryId);
}

export function groupsAround({ world, user }: Call): Group[] {
  return world.groups.filter(({ categoryId }) => categoryId === user.categoryId);
}

export function mentions(text: string, term: string): boolean {
  return text.toLowerCase().includes(term.toLowerCase());
}

export function groupEntry(world: World, { id, name, categoryId }: Group): Json {
  return { id, name, parent_category: categoryId, category_name: world.categories.require(categoryId).name };
}

/** Searches users or groups by display name. A user name matches nothing. */
export function searchByTerm(call: Call, table: string): Json[] {
  const { term, exclude_role } = bodyOf(call, z.object({ term: z.string(), exclude_role: z.nullish(z.string()) }));
  if (table === "groups")
    return groupsAround(call)
      .filter(({ name }) => mentions(name, term))
      .map((group) => groupEntry(call.world, group));
  if (table !== "users") throw new Refusal("forbidden", "Table not allowed.");
  return neighbours(call)
    .filter(({ name, role }) => mentions(name, term) && role !== exclude_role)
    .map(({ id, name, uid, categoryId }) => ({ id, name, uid, category: categoryId }));
}

export function userEntries(world: World, ids: string[]): Json[] {
  return world.users.filter(({ id }) => ids.includes(id)).map(({ id, name, uid }) => ({ id, name, uid }));
}

/** `allowed` with names in place of ids. */
export function spelledOut(world: World, { roles, categories, groups, users }: Allowed): Json {
  return {
    roles: roles !== false && roles.map((id) => ({ id, name: id })),
    categories: categories !== false && categories.map((id) => ({ id, name: world.categories.get(id)?.name })),
    groups: groups && world.groups.filter(({ id }) => groups.includes(id)).map((group) => groupEntry(world, group)),
    users: users && userEntries(world, users),
  };
}
