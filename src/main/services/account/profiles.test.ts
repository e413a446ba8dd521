import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../../e2e/support/environment";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { Storage } from "../../system/storage";
import { GENCAT_ORIGIN } from "./address";
import { Profiles } from "./profiles";
import { newSession, SessionStore } from "./session-store";
import { StoredAccount } from "./stored-account";

// Nothing here has a connector, so no server is ever contacted.

function sampleFolder() {
  const folder = scratchFolder();
  cpSync(join(ROOT, "e2e/fixtures/stored/profiles.v1.json"), join(folder, "profiles.json"));
  cpSync(join(ROOT, "e2e/fixtures/stored/token.v1.json"), join(folder, "profiles/isard-school/token.json"));
  return folder;
}

function open(folder, { env = {}, profile } = {}) {
  const storage = new Storage(folder, () => {});
  const profiles = new Profiles(storage, { frontEnd: "cli", environment: { env }, profile });
  const sessionStore = new SessionStore(storage);
  return { profiles, sessionStore, account: new StoredAccount(profiles, sessionStore, env) };
}

const NOTES = { name: "notes.json", format: 1, parse: (stored) => stored, empty: () => ({ text: "" }) };
const tokenOf = (id) => `e30.${Buffer.from(JSON.stringify({ data: { user_id: id } })).toString("base64url")}.x`;

test("opens the first format of the profiles and of the session", async () => {
  expect(await open(sampleFolder()).account.status()).toMatchObject({
    profile: "school",
    host: "isard.school.example",
    state: "signed-in",
    user: { name: "Anna", role: "user" },
  });
});

test("the flag, ISARD_PROFILE, ISARD_URL and the saved choice count in that order; Gencat only without any", async () => {
  const folder = sampleFolder();
  const name = async (options) => (await open(folder, options).profiles.current()).name;
  expect(await name({ profile: "College", env: { ISARD_PROFILE: "school" } })).toBe("college");
  expect(await name({ env: { ISARD_PROFILE: "college", ISARD_URL: "isard.school.example" } })).toBe("college");
  expect(await name({ env: { ISARD_URL: "isard.college.example:8443" } })).toBe("college");
  expect(await name({ env: { ISARD_URL: "new.example" } })).toBe("new.example");
  expect(await open(scratchFolder()).profiles.current()).toEqual({ name: "gencat", origin: GENCAT_ORIGIN });
});

test("a running program keeps its profile when another switches", async () => {
  const folder = sampleFolder();
  const { profiles } = open(folder);
  await profiles.current();
  await open(folder).profiles.use("college");
  expect((await profiles.current()).name).toBe("school");
});

test("once the current profile is removed, a sign-in goes nowhere until another is chosen", async () => {
  const folder = sampleFolder();
  const { profiles } = open(folder);
  await profiles.remove(await profiles.get("school"));
  await expect(open(folder).profiles.target(undefined)).rejects.toMatchObject({ code: "profile-not-chosen" });
});

test("a token is not handed out for another server under the same name", async () => {
  const { sessionStore } = open(sampleFolder());
  expect(await sessionStore.session({ name: "school", origin: "https://other.example" })).toBeUndefined();
});

test("a user's files go when another signs in, and work still under way cannot write to the newcomer's", async () => {
  const folder = sampleFolder();
  const { profiles, sessionStore, account } = open(folder);
  const profile = await profiles.current();
  const annas = account.file(NOTES);
  await annas.update(() => ({ text: "Anna's" }));
  await sessionStore.keep(profile, newSession(tokenOf("u1"), profile.origin, 0), true);
  expect(await annas.read()).toEqual({ text: "Anna's" });

  await sessionStore.keep(profile, newSession(tokenOf("u2"), profile.origin, 0), true);
  await annas.update(() => ({ text: "late" }));
  expect(await account.file(NOTES).read()).toEqual({ text: "" });
  expect(existsSync(join(folder, "profiles/isard-school/cache"))).toBe(false);
});
