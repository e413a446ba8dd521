import type { CommandContext } from "../../context";

export async function run({ services, io }: CommandContext): Promise<void> {
  const address = await (await services.sshTargets()).address();
  if (await (await services.sshKnownHosts()).forget(address)) {
    io.success(`Forgot the host key of ${address.host}. The next connection trusts the key that it is shown.`);
  } else {
    io.note(`No host key was known for ${address.host}.`);
  }
}
