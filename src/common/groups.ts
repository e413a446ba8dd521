// A group's registration codes and quota, as its manager sees them.

import type { Group } from "./users";

export const MAX_GROUP_NAME_LENGTH = 128;

export interface GroupSummary extends Group {
  /** The users who have it as their main group, and how many of those are disabled. */
  members: number;
  disabled: number;
  /** Whether it is the manager's own group. */
  own: boolean;
}

/** The roles that a registration code can give. */
export const CODE_ROLES = ["user", "advanced", "manager"] as const;
export type CodeRole = (typeof CODE_ROLES)[number];
export type RegistrationCodes = Record<CodeRole, string | null>;

/** Everything that a quota or limits can bound, in the order in which it is shown. */
export const QUOTA_RESOURCES = [
  "users",
  "desktops",
  "temporary",
  "running",
  "vcpus",
  "memoryGiB",
  "diskGiB",
  "diskWarningGiB",
  "desktopDiskGiB",
  "templates",
  "media",
  "classes",
  "classStudents",
  "classMachines",
  "classRunning",
] as const;
export type QuotaResource = (typeof QUOTA_RESOURCES)[number];
export type QuotaFigures = Partial<Record<QuotaResource, number>>;

/** A `quota` bounds each member. `limits` bound the sum of all the members. */
export type QuotaScope = "quota" | "limits";

/** The figures of a group or category. They are null where it has none of its own. */
export type QuotaAndLimits = Record<QuotaScope, QuotaFigures | null>;

export interface GroupQuota extends QuotaAndLimits {
  group: Group;
  category: QuotaAndLimits;
  /** The resources that this server's quotas and limits have. */
  resources: Record<QuotaScope, QuotaResource[]>;
  /** The user names of the members who have a quota of their own, which takes the place of the group's. */
  membersWithOwnQuota: string[];
}
