import type { Context } from "../context";

export async function run({ services, io, work }: Context): Promise<void> {
  const profile = await (await services.profiles()).current();
  const { atServer } = await (await services.signOut()).run(profile, work);
  io.success(atServer === "none" ? "Nobody was signed in." : "Signed out.");
  io.print({ profile: profile.name, url: profile.origin, atServer });
}
