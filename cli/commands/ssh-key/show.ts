import type { CommandContext } from "../../context";

const PROFILE = {
  this: "this key",
  other: 'another key ("isard ssh-key publish" replaces it)',
  none: 'none ("isard ssh-key publish" saves this one)',
  unsupported: null,
};

export async function run({ services, io, ctx }: CommandContext, flags: { identity?: string }): Promise<void> {
  const status = await (await services.sshKeys()).status(flags.identity, ctx);
  io.printFields(status, [
    ["File", status.path],
    ["Fingerprint", status.fingerprint],
    ["Public key", status.publicKey],
    ["Profile key", PROFILE[status.profile]],
  ]);
}
