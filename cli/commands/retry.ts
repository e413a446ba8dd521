import type { Context } from "../context";
import { reportOne } from "../shared/batch-output";
import { chooseDesktop, NEW_STATE } from "../shared/desktop";

export async function run(context: Context, name: string | undefined, flags: { timeout: number }): Promise<void> {
  const { services, io } = context;
  const desktop = await chooseDesktop(context, name, { accept: "typo", suits: ({ state }) => state === "Failed" });
  const desktops = await services.desktops();
  const checked = await io.withProgress((work) => desktops.retry(desktop, { ...work, timeoutSeconds: flags.timeout }));
  reportOne(io, desktop, checked, NEW_STATE);
}
