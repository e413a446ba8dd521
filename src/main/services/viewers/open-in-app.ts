import type { Environment } from "../../system/environment";
import { startProgram } from "../../system/programs";
import { findApp } from "../account/browser/installed";

/** Opens the installed app at a route. It returns false if there is no app, or if the app would use another account. */
export async function openInApp(
  { environment, profile }: { environment: Environment; profile?: string },
  { route }: { route: string },
): Promise<boolean> {
  // A running app keeps its own account, which this process's profile and variables do not change.
  const { ISARD_PROFILE, ISARD_URL, ISARD_TOKEN } = environment.env;
  const app = profile || ISARD_PROFILE || ISARD_URL || ISARD_TOKEN ? undefined : await findApp(environment);
  if (!app) return false;
  (await startProgram(environment, app, [`--route=${route}`], { detached: true, stdio: "ignore" })).unref();
  return true;
}
