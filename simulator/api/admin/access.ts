import { orNotFound, ServerError } from "../../state/errors";
import type { Group, User } from "../../state/types";
import type { RouteContext } from "../route";

export function managesCategory({ user }: RouteContext, categoryId: string): boolean {
  return user.role === "admin" || user.categoryId === categoryId;
}

export function checkManagesCategory(call: RouteContext, categoryId: string): void {
  if (!managesCategory(call, categoryId))
    throw new ServerError("forbidden", `Not enough access rights for this category_id: ${categoryId}`);
}

/** A user whom the caller may change. A manager may change anybody of the category but an administrator. */
export function managedUser(call: RouteContext, id: string): User {
  const user = orNotFound(call.world.users.get(id), `User ${id}`);
  if (call.user.role !== "admin" && (user.role === "admin" || !managesCategory(call, user.categoryId)))
    throw new ServerError("forbidden", `Not enough access rights for this user_id ${id}`);
  return user;
}

export function managedGroup(call: RouteContext, id: string): Group {
  const group = orNotFound(call.world.groups.get(id), `Group ${id}`);
  checkManagesCategory(call, group.categoryId);
  return group;
}
