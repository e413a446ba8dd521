import type { Context } from "../../context";

export async function run({ services, io }: Context): Promise<void> {
  const keys = await services.sshKeys();
  const withdrawal = await io.withProgress((work) => keys.withdraw(work));
  const { desktops, profile } = withdrawal;
  const places = `${desktops} ${desktops === 1 ? "desktop" : "desktops"}${profile ? " and from your profile" : ""}`;
  io.print(withdrawal, `Withdrew this computer's key from ${places}.`);
}
