import type { GroupQuota, GroupSummary } from "../../src/common/groups";
import type { Named } from "../../src/common/model";
import type { Group } from "../../src/common/users";
import type { DeletedGroup } from "../../src/main/services";

export function groupJson({ id, name, description }: Group): object {
  return { id, name, description };
}

export function groupSummaryJson(group: GroupSummary): object {
  return { ...groupJson(group), members: group.members, disabled: group.disabled };
}

export function groupQuotaJson({ group, quota, limits, category, membersWithOwnQuota }: GroupQuota): object {
  return { id: group.id, name: group.name, quota, limits, category, membersWithOwnQuota };
}

/** What `group delete` adds to its result. */
export function deletedGroupJson({ permanent, users, desktops, templates, deployments }: DeletedGroup): object {
  const named = (items: Named[]): Named[] => items.map(({ id, name }) => ({ id, name }));
  return {
    permanent,
    users: named(users),
    desktops: named(desktops),
    templates: named(templates),
    deployments: named(deployments),
  };
}
