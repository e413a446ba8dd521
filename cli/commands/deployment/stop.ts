import type { CommandContext } from "../../context";
import { chooseClass, type PowerFlags, reportClass } from "./shared";

export async function run(context: CommandContext, name: string | undefined, flags: PowerFlags): Promise<void> {
  const { io, ctx } = context;
  const classDesktops = await chooseClass(context, name, "substring");
  const desktops = await classDesktops.select(flags.student ?? [], { ...ctx, accept: "substring" });
  const options = { wait: flags.wait, timeoutSeconds: flags.timeout };
  await reportClass(io, await io.withProgress((progress) => classDesktops.stop(desktops, { ...progress, ...options })));
}
