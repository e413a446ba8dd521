import type { CommandContext } from "../../context";

export async function run(
  { services, io, ctx }: CommandContext,
  flags: { identity?: string; yes?: boolean },
): Promise<void> {
  await (await services.sshKeys()).publish(flags.identity, { ...ctx, confirmed: flags.yes });
  io.success("This is now your profile key. Desktops that have SSH on take it at their next start.");
}
