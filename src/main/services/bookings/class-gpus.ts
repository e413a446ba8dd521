import type { Deployment } from "../../../common/model";
import type { DeploymentApi } from "../../isardvdi/api";

/** The deployments that have a GPU. The server's list tells only of the first machine, so the others are read. */
export async function deploymentsWithGpu(
  api: DeploymentApi,
  deployments: Deployment[],
  signal?: AbortSignal,
): Promise<Deployment[]> {
  const hasGpu = async ({ id, recipes, needsBooking }: Deployment): Promise<boolean> =>
    needsBooking ||
    (recipes.length > 1 && (await api.deploymentDesktops(id, signal)).some((desktop) => desktop.needsBooking));
  const found = await Promise.all(deployments.map(hasGpu));
  return deployments.filter((_, index) => found[index]);
}
