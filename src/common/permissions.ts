import type { Desktop, User } from "./model";

type WithRole = Pick<User, "role">;

/** A teacher has the role `advanced` or higher. An unknown role counts too, so that the server decides. */
const isTeacher = ({ role }: WithRole): boolean => role !== "user";

const isManager = ({ role }: WithRole): boolean => role === "manager" || role === "admin";

/** A user of the category. `isSelf` says that it is the one who is signed in. */
type OtherUser = Pick<User, "role" | "provider"> & { isSelf: boolean };

const mayEditUser = (user: WithRole, { role }: OtherUser): boolean =>
  isManager(user) && (role !== "admin" || user.role === "admin");

const mayEditOtherUser = (user: WithRole, other: OtherUser): boolean => mayEditUser(user, other) && !other.isSelf;

const isOwner = (_user: WithRole, { owned }: { owned: boolean }): boolean => owned;

const RULES = {
  /** A class desktop skips the trash, and only its teacher can make it again. */
  "delete-desktop": (user, { deploymentId }: Pick<Desktop, "deploymentId">) => deploymentId === null || isTeacher(user),
  "reset-desktop": (user, { permissions }: Pick<Desktop, "permissions">) =>
    permissions.includes("recreate") || isTeacher(user),
  "edit-desktop": (_user, { editable, temporary }: Pick<Desktop, "editable" | "temporary">) => editable && !temporary,
  "grow-disk": isTeacher,
  "list-os-profiles": isTeacher,
  "change-template": isOwner,
  "cancel-booking": isOwner,
  "change-media": isOwner,
  "manage-templates": isTeacher,
  "manage-media": isTeacher,
  "manage-classes": isTeacher,
  /** Users, groups, quotas and the desktops of the whole category. */
  "manage-users": isManager,
  /** Deleting one's own group would delete oneself. */
  "delete-group": (user, { own }: { own: boolean }) => isManager(user) && !own,
  "edit-user": mayEditUser,
  "change-role": mayEditOtherUser,
  "disable-user": mayEditOtherUser,
  "delete-user": mayEditOtherUser,
  /** A reset ends the session, so a manager who reset their own could lose the new password with it. */
  "reset-password": (user, other: OtherUser) => mayEditOtherUser(user, other) && other.provider === "local",
  "create-api-key": isTeacher,
  /** An identity provider keeps the password of any account that is not local. */
  "change-password": (_user, { provider }: Pick<User, "provider">) => provider === "local",
  "change-email": (_user, { offersEmailChange }: { offersEmailChange: boolean }) => offersEmailChange,
  "delete-class": isOwner,
  "edit-co-teachers": isOwner,
} satisfies Record<string, (user: WithRole, thing: never) => boolean>;

export type Permission = keyof typeof RULES;

/** The thing that a permission is about, as an argument list that is empty when it is about none. */
export type PermissionThing<P extends Permission> =
  Parameters<(typeof RULES)[P]> extends [unknown, infer Thing] ? [thing: Thing] : [];

/** The one place that says who may do what. Menus, selection bars and actions all ask it. */
export function can<P extends Permission>(user: WithRole, permission: P, ...thing: PermissionThing<P>): boolean {
  const rule = RULES[permission] as (user: WithRole, ...thing: unknown[]) => boolean;
  return rule(user, ...thing);
}
