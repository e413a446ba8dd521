import type { CommandContext } from "../context";

interface LogoutFlags {
  withdrawKey?: boolean;
  keepKey?: boolean;
}

export async function run({ services, io, ctx }: CommandContext, flags: LogoutFlags): Promise<number> {
  const { profile, origin, host, credential } = await (await services.account()).status();
  const { atServer, sshKey } = await (await services.signOut()).run(flags.keepKey ? false : flags.withdrawKey, ctx);
  if (sshKey === "withdrawn") io.success("Withdrew this computer's SSH key from your desktops.");
  io.success(atServer === "none" ? `Nobody is signed in to ${host}.` : `Signed out of ${host}.`);
  if (credential === "environment") io.warn("ISARD_TOKEN is still set, and commands use it.");
  io.print({ profile, url: origin, atServer, sshKey });
  return sshKey === "failed" ? 1 : 0;
}
