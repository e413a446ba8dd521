import type { Viewer } from "../../src/main/services/viewers/kinds";
import type { CommandContext } from "../context";
import { chooseDesktop } from "../shared/desktop";
import { showInWindow } from "../shared/window";

interface ViewFlags {
  viewer?: Viewer;
  install?: boolean;
  timeout: number;
}

export async function run(context: CommandContext, name: string | undefined, flags: ViewFlags): Promise<void> {
  const { services, io } = context;
  const desktop = await chooseDesktop(context, name, { accept: "typo" });
  const viewers = await services.viewers();
  const options = { viewer: flags.viewer, install: flags.install, timeoutSeconds: flags.timeout };
  const viewer = await io.withProgress((ctx) => viewers.open(desktop, { ...ctx, ...options }));
  const result = { id: desktop.id, name: desktop.name, viewer };
  if (viewer === "vnc") return showInWindow(context, `/console/${encodeURIComponent(desktop.id)}`, result);
  io.print(result);
  if (!io.json) io.success(`Opened "${desktop.name}".`);
}
