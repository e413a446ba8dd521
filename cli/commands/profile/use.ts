import type { CommandContext } from "../../context";

export async function run({ services, io }: CommandContext, name: string): Promise<void> {
  const profile = await (await services.profiles()).use(name);
  io.success(`The current profile is now "${profile.name}", on ${profile.origin}.`);
  const override = ["ISARD_PROFILE", "ISARD_URL"].find((variable) => services.host.environment.env[variable]);
  if (override) io.warn(`${override} is set, and comes first.`);
  io.print({ name: profile.name, url: profile.origin });
}
