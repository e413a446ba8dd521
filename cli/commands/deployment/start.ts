import type { Context } from "../../context";
import { chooseClass, type PowerFlags, reportClass } from "./shared";

export async function run(context: Context, name: string | undefined, flags: PowerFlags): Promise<void> {
  const { io, work } = context;
  const room = await chooseClass(context, name, "typo");
  const desktops = await room.select(flags.student ?? [], { ...work, accept: "typo" });
  const options = { wait: flags.wait, timeoutSeconds: flags.timeout };
  await reportClass(io, await io.withProgress((progress) => room.start(desktops, { ...progress, ...options })));
}
