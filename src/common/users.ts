// The users and groups of a category, as its manager sees them.

import type { Named, Role } from "./model";

export interface Group extends Named {
  description: string;
  categoryId: string;
}

export interface ManagedUser extends Named {
  username: string;
  email: string | null;
  role: Role;
  /** Only a `local` account has its password on the server. */
  provider: string;
  categoryId: string;
  groupId: string;
  secondaryGroupIds: string[];
  active: boolean;
  /** The last sign-in, or the time of creation if there was none. */
  accessedAt: string | null;
}

/** The roles that a manager may give, lowest first. */
export const ASSIGNABLE_ROLES = ["user", "advanced", "manager"] as const;
export type AssignableRole = (typeof ASSIGNABLE_ROLES)[number];

/** The most characters of a user name and of a full name. */
export const MAX_USERNAME_LENGTH = 40;
export const MAX_FULL_NAME_LENGTH = 50;

/** One user's sign-in details: a row of the password sheet, or a printed slip. */
export interface PasswordSlip {
  username: string;
  name: string;
  group: string;
  password: string;
}

/** Whether a user has this group as their group or as a secondary one. */
export function isInGroup({ groupId, secondaryGroupIds }: ManagedUser, id: string): boolean {
  return groupId === id || secondaryGroupIds.includes(id);
}

/** The subject of an import's task, by which the window finds its progress. */
export const USER_IMPORT_TASK = "user-import";
