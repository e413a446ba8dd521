import type { CommandContext } from "../../context";

export async function run({ services, io, ctx }: CommandContext): Promise<void> {
  if (await (await services.sshKeys()).unpublish(ctx)) io.success("Removed the key from your profile.");
  else io.note("Your profile has no SSH key.");
}
