import type { CommandContext } from "../context";
import { chooseDesktop } from "../shared/desktop";

export async function run(
  context: CommandContext,
  name: string | undefined,
  path: string | undefined,
  flags: { timeout: number },
): Promise<void> {
  const { services, io } = context;
  const desktop = await chooseDesktop(context, name, { accept: "typo" });
  const editor = await services.sshEditor();
  const opened = await io.withProgress((ctx) =>
    editor.open(desktop, path ?? "", { ...ctx, timeoutSeconds: flags.timeout }),
  );
  io.print(opened);
  if (!io.json) io.success(`Opening ${opened.host}:${opened.path} in VS Code.`);
}
