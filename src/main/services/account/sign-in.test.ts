import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { simulatorForTest } from "../../../../e2e/support/simulator-for-test";
import { currentEnvironment } from "../../system/environment";
import { createServices } from "..";

/** Signs in with no terminal. */
async function signIn(sim, env, request, frontEnd) {
  const home = scratchFolder();
  const environment = { ...currentEnvironment({ ...env, ISARD_CONFIG_DIR: home }), home, cwd: home };
  const prompter = { canAsk: false, notify() {} };
  const services = createServices({ autoSignIn: true, environment, prompter, log() {}, ...frontEnd });
  onTestFinished(() => services.closeAccount());
  const { signal } = new AbortController();
  return (await services.loadSignIn()).run({ caFile: sim.caFile, ...request }, { prompter, signal });
}

test("a hidden category that a SAML login lists can be named", async () => {
  const sim = await simulatorForTest({ desktops: 0 });
  const { id } = sim.world.addCategory({ name: "Evening School", urlName: "night", shownAtLogin: false });
  sim.world.addUser({ username: "evening", email: sim.world.teacher.email, categoryId: id });
  const named = (category, env = sim.samlEnv) => signIn(sim, env, { category });
  await expect(named("Evening School")).rejects.toMatchObject({ code: "category-unknown" });

  sim.entra.accounts[0].categories = ["default", id];
  const listed = { code: "category-needed", message: expect.stringContaining("Evening School") };
  await expect(named("Evenin")).rejects.toMatchObject(listed);
  expect((await named("evening school")).status.user.categoryId).toBe(id);
  await expect(named("Evening School", sim.env)).rejects.toMatchObject({ code: "category-unknown" });
  expect(sim.auth.counts.passwords).toBe(0);
});

test("a password that the default category refuses is tried once, and the categories are named", async () => {
  const sim = await simulatorForTest({ desktops: 0 });
  const { id } = sim.world.addCategory({ name: "Evening School" });
  const { username, password } = sim.world.addUser({ username: "laia", categoryId: id });
  const error = await signIn(sim, { ...sim.env, ISARD_USERNAME: username, ISARD_PASSWORD: password }).catch(
    (thrown) => thrown,
  );
  const next = expect.stringMatching(/"Demo School" was tried.*Evening School.*--category/);
  expect(error.describe("cli")).toMatchObject({ code: "wrong-password", kind: "signed-out", next });
  expect(sim.auth.counts.passwords).toBe(1);
  expect((await signIn(sim, sim.env)).status.user.categoryId).toBe("default");
});

test.for([
  [["form", "saml"], "/authentication/saml/default/login"],
  [["form", "saml", "google"], "/login"],
])("with %j, the browser starts at %s", async ([providers, path]) => {
  const sim = await simulatorForTest({ desktops: 0 });
  sim.auth.providers.set("default", providers);
  const opened = [];
  const page = { isClosed: true, go: (url) => opened.push(new URL(url).pathname), close() {} };
  const attempt = signIn(sim, sim.serverEnv, { method: "browser" }, { openLoginPage: () => page });
  await expect(attempt).rejects.toMatchObject({ code: "browser-closed" });
  expect(opened).toEqual([path]);
});
