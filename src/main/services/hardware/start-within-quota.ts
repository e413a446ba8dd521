import { IsardError, isIsardError } from "../../../common/errors";
import type { Desktop, Quota } from "../../../common/model";
import type { DesktopApi, UserApi } from "../../isardvdi/api";
import type { OperationContext } from "../operations/operation-context";
import { retryWhileCached } from "../operations/retry-while-cached";

/**
 * Calls `start`, and finds the cause if the server refuses it for the quota. A desktop that is too large by itself gets
 * its own error. One that fits is tried again, since the server checks cached hardware.
 */
export function startWithinQuota(
  api: DesktopApi & UserApi,
  { desktop, start }: { desktop: Desktop; start: () => Promise<void> },
  ctx: OperationContext,
): Promise<void> {
  const isStale = async (error: unknown): Promise<boolean> => {
    // A student's desktop that the teacher starts counts against another quota.
    if (!isIsardError(error, "quota-running") || "student" in desktop) return false;
    const [{ hardware }, quota] = await Promise.all([
      api.desktopSettings(desktop.id, ctx.signal),
      api.quota(ctx.signal),
    ]);
    const needs = [
      { amount: hardware.vcpus, unit: "vCPU", ...quota.vcpus },
      { amount: hardware.memoryGiB, unit: "GiB", ...quota.memoryGiB },
    ];
    const excess = needs.filter(({ amount, limit }) => amount > (limit ?? Infinity));
    if (excess.length > 0) {
      const has = excess.map(({ amount, unit }) => `${Number(amount.toFixed(2))} ${unit}`).join(" + ");
      const limit = excess.map((need) => `${need.limit} ${need.unit}`).join(" + ");
      throw new IsardError("desktop-over-quota", { name: desktop.name, has, limit });
    }
    return fits(1, quota.running) && needs.every((need) => fits(need.amount, need));
  };
  return retryWhileCached(start, isStale, ctx);
}

function fits(amount: number, { used, limit }: Quota["running"]): boolean {
  return used + amount <= (limit ?? Infinity);
}
