import type { CommandContext } from "../../context";

export async function run(
  { services, io, ctx }: CommandContext,
  name: string,
  flags: { yes?: boolean },
): Promise<void> {
  const profile = await (await services.signOut()).removeProfile(name, ctx, flags.yes ? undefined : io.prompter);
  io.success(`Removed the profile "${profile.name}".`);
  io.print({ name: profile.name, url: profile.origin });
}
