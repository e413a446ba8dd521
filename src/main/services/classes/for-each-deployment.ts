import type { Deployment, SchoolClass } from "../../../common/model";

/**
 * Runs a task on all the deployments of a class at once. It throws the first failure only when every task has ended,
 * so that no change is still under way when the user tries again.
 */
export async function forEachDeployment<T>(
  { deployments }: SchoolClass,
  task: (deployment: Deployment) => Promise<T>,
): Promise<T[]> {
  const results = await Promise.allSettled(deployments.map(task));
  return results.map((result) => {
    if (result.status === "rejected") throw result.reason;
    return result.value;
  });
}
