import { isIsardError } from "../../../common/errors";
import type { Deployment } from "../../../common/model";
import type { BookingApi } from "../../isardvdi/api";

/** The deployments that have a GPU. */
export async function deploymentsWithGpu(
  api: BookingApi,
  deployments: Deployment[],
  signal?: AbortSignal,
): Promise<Deployment[]> {
  const found = await Promise.all(deployments.map((deployment) => hasGpu(api, deployment, signal)));
  return deployments.filter((_, index) => found[index]);
}

/** The server's list tells only of the first machine. For the rest it is asked for the limits, which need a GPU. */
async function hasGpu(
  api: BookingApi,
  { id, recipes, needsBooking }: Deployment,
  signal?: AbortSignal,
): Promise<boolean> {
  if (needsBooking || recipes.length < 2) return needsBooking === true;
  try {
    await api.bookingLimits({ type: "deployment", id }, signal);
    return true;
  } catch (error) {
    if (isIsardError(error, "wrong-state")) return false;
    throw error;
  }
}
