import { expect, test } from "vitest";
import { KEYS, newComputer } from "../support/cli";
import { lacksTerminal } from "../support/programs";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

// The pages themselves are covered in src/main/isardvdi/auth/saml.test.ts.

test.each(GENERATIONS)("%s: a short Gencat name signs in through Entra ID", async (api) => {
  const sim = await simulatorForTest({ api });
  const account = { username: "12345678a@edu.gencat.cat", password: 'a#b "c" &é=+' };
  sim.entra.accounts.push(account);
  sim.world.addUser({ username: "anna", email: account.username });
  const computer = newComputer({ ...sim.serverEnv, GENCAT_USERNAME: "12345678a", GENCAT_PASSWORD: account.password });
  expect(await computer.json(["whoami"])).toMatchObject({ username: "anna" });
  expect(sim.hostsThatSaw(account.password)).toEqual([new URL(sim.entra.origin).host]);
});

test("MFA is named with its code, and the browser is offered", async () => {
  const sim = await simulatorForTest();
  sim.entra.configure({ obstacle: "mfa" });
  const { code, stderr } = await newComputer(sim.samlEnv).run(["login"]);
  expect(code).toBe(4);
  expect(stderr).toMatch(/multi-factor.*AADSTS50074.*\n.*isard login --browser/);
  expect(sim.entra.passwordAttempts).toHaveLength(1);
});

test("the Gencat password is not tried on a server's own form", async () => {
  const sim = await simulatorForTest();
  sim.auth.providers.set("default", ["form"]);
  expect((await newComputer(sim.samlEnv).run(["login"])).code).toBe(4);
  expect(sim.hostsThatSaw(sim.account.saml.password)).toEqual([]);
});

test("without a browser or the app, --browser says how to hand over a token", async () => {
  const sim = await simulatorForTest();
  const result = await newComputer(sim.serverEnv).run(["login", "--browser"], {
    env: { PATH: "", ISARD_BROWSER: "none" },
  });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("--token-stdin") });
});

test.skipIf(lacksTerminal())("someone in two categories picks one, which is remembered", async () => {
  const sim = await simulatorForTest();
  const { id } = sim.world.addCategory({ name: "Evening School", shownAtLogin: false });
  const { email } = sim.world.teacher;
  sim.world.addUser({ username: "evening", email, categoryId: id });
  sim.entra.accounts[0].categories = ["default", id];
  const computer = newComputer(sim.samlEnv);
  expect(await computer.run(["login"])).toMatchObject({ code: 2, stderr: expect.stringContaining("Evening School") });

  const login = computer.terminal(["login"]);
  await login.waitFor("Evening School");
  login.type(KEYS.down + KEYS.enter);
  expect((await login.done).code, login.screen()).toBe(0);
  expect((await computer.json(["login"])).user.categoryId).toBe(id);
});
