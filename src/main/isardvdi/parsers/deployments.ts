import type { JsonReply } from "../api-client";
import { asObject, type JsonObject, nullableNumber } from "../json";
import type { DeploymentQuota } from "../recipe-api";

/** The permission that lets students reset their desktop. The server has no other. */
export const RESET_PERMISSION = "recreate";

export function readMayReset(reply: JsonReply): boolean {
  return reply.required(Array.isArray(reply.value) ? reply.value : undefined).includes(RESET_PERMISSION);
}

/** Reads the quota on deployments. The generations use different keys for the limits within one. */
export function readDeploymentQuota(reply: JsonObject, keys: { members: string; recipes?: string }): DeploymentQuota {
  const quota = asObject(reply.quota);
  return {
    used: nullableNumber(asObject(reply.used).deployments_total) ?? 0,
    maxDeployments: nullableNumber(quota.deployments_total),
    maxRecipes: keys.recipes ? nullableNumber(quota[keys.recipes]) : null,
    maxMembers: nullableNumber(quota[keys.members]),
  };
}
