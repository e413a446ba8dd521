import type { Context } from "../../context";

export async function run({ services, io, work }: Context): Promise<void> {
  if (await (await services.sshKeys()).unpublish(work)) io.success("Removed the key from your profile.");
  else io.note("Your profile has no SSH key.");
}
