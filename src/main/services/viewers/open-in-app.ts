import type { Environment } from "../../system/environment";
import { startProgram } from "../../system/programs";
import { findApp } from "../account/browser/installed";
import type { Profiles } from "../account/profiles";

/** Opens the installed app at a route. It returns false if there is no app, or if the app would use another account. */
export async function openInApp(
  { environment, profile }: { environment: Environment; profile?: string },
  profiles: Pick<Profiles, "isSavedChoice">,
  { route }: { route: string },
): Promise<boolean> {
  // A running app keeps its own account, which this process's profile and variables do not change.
  const { ISARD_PROFILE, ISARD_URL, ISARD_TOKEN } = environment.env;
  if (profile || ISARD_PROFILE || ISARD_TOKEN) return false;
  // ISARD_URL alone is no sign of another account, since the classroom install sets it for everyone.
  if (ISARD_URL && !(await profiles.isSavedChoice())) return false;
  const app = await findApp(environment);
  if (!app) return false;
  (await startProgram(environment, app, [`--route=${route}`], { detached: true, stdio: "ignore" })).unref();
  return true;
}
