import type { Context } from "../../context";

export async function run({ services, io, work }: Context, name: string, flags: { yes?: boolean }): Promise<void> {
  const profiles = await services.profiles();
  const profile = await profiles.get(name);
  void flags;
  await (await services.signOut()).run(profile, work);
  await profiles.remove(profile);
  io.success(`Removed the profile "${profile.name}".`);
  io.print({ name: profile.name, url: profile.origin });
}
