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
