import type { CommandContext } from "../../context";

export async function run({ services, io }: CommandContext): Promise<void> {
  const keys = await services.sshKeys();
  const withdrawal = await io.withProgress((ctx) => keys.withdraw(ctx));
  const { desktops, profile } = withdrawal;
  const places = `${desktops} ${desktops === 1 ? "desktop" : "desktops"}${profile ? " and from your profile" : ""}`;
  io.print(withdrawal, `Withdrew this computer's key from ${places}.`);
}
