import { findApp } from "../../src/main/services/account/browser/installed";
import { startProgram } from "../../src/main/system/programs";
import type { CommandContext } from "../context";

/** Opens the window at a route: in the app where that is installed, else as `isard ui` does, until Ctrl-C. */
export async function showInWindow(context: CommandContext, route: string, result: object): Promise<void> {
  const { environment, profile } = context.services.frontEnd;
  // A running app keeps its own account, which a command's flags and variables do not change.
  const { ISARD_PROFILE, ISARD_URL, ISARD_TOKEN } = environment.env;
  const app = profile || ISARD_PROFILE || ISARD_URL || ISARD_TOKEN ? undefined : await findApp(environment);
  if (!app) return (await import("../servers/ui")).runUi(context, { open: true, route });
  (await startProgram(environment, app, [`--route=${route}`], { detached: true, stdio: "ignore" })).unref();
  context.io.print(result);
  if (!context.io.json) context.io.success("Opened in the app.");
}
