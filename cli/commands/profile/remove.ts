import type { Context } from "../../context";

export async function run({ services, io, work }: Context, name: string, flags: { yes?: boolean }): Promise<void> {
  const profile = await (await services.signOut()).removeProfile(name, work, flags.yes ? undefined : io.person);
  io.success(`Removed the profile "${profile.name}".`);
  io.print({ name: profile.name, url: profile.origin });
}
