import * as z from "zod/mini";
import type { Database } from "../../state/database";
import { LARGE_QUOTA } from "../../state/defaults";
import { orNotFound, ServerError, UncaughtServerError } from "../../state/errors";
import type { Group, Quota } from "../../state/types";
import { bodyOf } from "../input";
import type { RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { managedGroup } from "./access";

const count = z.int().check(z.gte(0));
const sharedFigures = {
  desktops: count,
  running: count,
  vcpus: count,
  memory: z.int().check(z.gte(1)),
  templates: count,
  isos: count,
  desktops_disk_size: count,
  total_size: count,
  total_soft_size: count,
  deployments_total: count,
};
const limitsInput = z.object({ ...sharedFigures, users: count });
const v3Quota = z.object({
  ...sharedFigures,
  volatile: count,
  deployment_desktops: count,
  started_deployment_desktops: count,
});
const v4Quota = z.extend(v3Quota, { deployment_users: count });

/** A quota as the server sends it. That of 16 has no `deployment_users`. */
export function quotaJson({ api }: Database, quota: Quota | false | null): Json | false {
  if (!quota) return false;
  return Object.fromEntries(Object.entries(quota).filter(([key]) => api === "v4" || key !== "deployment_users"));
}

export function categoryQuota({ world }: RouteContext, id: string): Json {
  const { quota, limits } = orNotFound(world.categories.get(id), "Category");
  return { quota: quotaJson(world, quota), limits: limits || false };
}

/** Refuses figures above the category's. It fails outright if an administrator has never saved those. */
function checkWithinCategory(
  { world }: RouteContext,
  group: Group,
  what: "quota" | "limits",
  figures: Record<string, number> | false,
): void {
  const category = world.categories.require(group.categoryId);
  for (const bound of what === "quota" ? (["quota", "limits"] as const) : (["limits"] as const)) {
    const most = category[bound];
    if (most === null) throw new UncaughtServerError(`Failed to update group ${what}`);
    const [key] = Object.entries(most || {}).find(([each, value]) => figures && (figures[each] ?? 0) > value) ?? [];
    if (key) throw new ServerError("precondition_required", `${group.name}: ${key} is above the category's ${bound}`);
  }
}

/** Saves a group's quota. With one role it writes to those members' own quotas instead, and with `propagate` to both. */
export function saveQuota(call: RouteContext, id: string): Json {
  const { world } = call;
  const isV3 = world.api === "v3";
  const body = bodyOf(
    call,
    z.object({
      quota: z.union([z.literal(false), isV3 ? v3Quota : v4Quota]),
      role: z.optional(z.string()),
      propagate: z.optional(z.boolean()),
    }),
  );
  if (isV3 && body.role === undefined) throw new UncaughtServerError("KeyError: role");
  const group = managedGroup(call, id);
  checkWithinCategory(call, group, "quota", body.quota);
  const quota = body.quota && { ...LARGE_QUOTA, ...body.quota };
  const role = body.role === "all_roles" ? undefined : body.role;
  if (!role) world.groups.update(id, { quota });
  // On 16 the key counts, whatever its value.
  if (role || (isV3 ? "propagate" in body : body.propagate)) {
    const members = world.users.filter((user) => user.groupId === id && (!role || user.role === role));
    for (const member of members) world.users.update(member.id, { quota });
  }
  return body;
}

export function saveLimits(call: RouteContext, id: string): Json {
  const body = bodyOf(call, z.object({ limits: z.union([z.literal(false), limitsInput]) }));
  checkWithinCategory(call, managedGroup(call, id), "limits", body.limits);
  call.world.groups.update(id, body);
  return body;
}
