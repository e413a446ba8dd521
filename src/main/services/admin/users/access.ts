import { IsardError } from "../../../../common/errors";
import type { User } from "../../../../common/model";
import { can } from "../../../../common/permissions";
import type { ManagedUser } from "../../../../common/users";
import type { UserByUsername } from "../directory";

/** How many users are changed at once. It is low, since the server hashes each password for about 0.3 s. */
export const USERS_AT_ONCE = 4;

const MOST_NAMED = 10;

type UserPermission = "edit-user" | "change-role" | "disable-user" | "delete-user" | "reset-password";

/** The reason why the manager may not do this to a user, or undefined if they may. */
export function refusalFor(manager: User, permission: UserPermission, user: ManagedUser): IsardError | undefined {
  const { username, provider } = user;
  const other = { ...user, isSelf: user.id === manager.id };
  if (can(manager, permission, other)) return undefined;
  if (!can(manager, "edit-user", other)) return new IsardError("user-is-administrator", { username });
  if (!other.isSelf) return new IsardError("user-not-local", { username, provider });
  return new IsardError(permission === "reset-password" ? "user-own-password" : "user-is-self", { username });
}

export function requireAllowed(manager: User, permission: UserPermission, user: ManagedUser): void {
  const refusal = refusalFor(manager, permission, user);
  if (refusal) throw refusal;
}

/** The first ten user names, for a question. */
export function listUsernames(users: readonly UserByUsername[]): string {
  const rest = users.length - MOST_NAMED;
  const names = users.slice(0, MOST_NAMED).map(({ name }) => name);
  return names.join(", ") + (rest > 0 ? ` (+${rest})` : "");
}
