import type { CommandContext } from "../context";

/** Opens the window at a route: in the app where that is installed, else as `isard ui` does, until Ctrl-C. */
export async function showInWindow(context: CommandContext, route: string, result: object): Promise<void> {
  if (!(await context.services.openInApp({ route })))
    return (await import("../servers/ui")).runUi(context, { open: true, route });
  context.io.print(result);
  if (!context.io.json) context.io.success("Opened in the app.");
}
