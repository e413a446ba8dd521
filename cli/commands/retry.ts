import type { CommandContext } from "../context";
import { reportOne } from "../shared/batch-output";
import { chooseDesktop, NEW_STATE } from "../shared/desktop";

export async function run(
  context: CommandContext,
  name: string | undefined,
  flags: { timeout: number },
): Promise<void> {
  const { services, io } = context;
  const desktop = await chooseDesktop(context, name, {
    accept: "typo",
    pickerFilter: ({ state }) => state === "Failed",
  });
  const desktops = await services.desktops();
  const checked = await io.withProgress((ctx) => desktops.retry(desktop, { ...ctx, timeoutSeconds: flags.timeout }));
  reportOne(io, desktop, checked, NEW_STATE);
}
