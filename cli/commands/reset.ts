import type { CommandContext } from "../context";
import { reportOne } from "../shared/batch-output";
import { acceptBeforePrompt } from "../shared/choose";
import { chooseDesktop, NEW_STATE } from "../shared/desktop";

export async function run(
  context: CommandContext,
  name: string | undefined,
  flags: { yes?: boolean; timeout: number },
): Promise<void> {
  const { services, io } = context;
  const desktop = await chooseDesktop(context, name, { accept: acceptBeforePrompt(context, flags.yes) });
  const remover = await services.desktopRemover();
  const options = { confirmed: flags.yes, timeoutSeconds: flags.timeout };
  const remade = await io.withProgress((ctx) => remover.reset(desktop, { ...ctx, ...options }));
  reportOne(io, desktop, remade, { ...NEW_STATE, text: () => "reset to its template" });
}
