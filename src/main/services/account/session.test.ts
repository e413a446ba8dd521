import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { simulatorForTest } from "../../../../e2e/support/simulator-for-test";
import { createServices, currentEnvironment } from "..";

const MINUTE_MS = 60_000;

/** A computer with one settings folder. Each `start` is another process on it. */
async function computerOn(api) {
  const sim = await simulatorForTest({ api });
  const home = scratchFolder();
  const start = ({ autoSignIn = false } = {}) => {
    const { username, password } = sim.account;
    const env = { ISARD_CONFIG_DIR: home, ISARD_URL: sim.url, ISARD_USERNAME: username, ISARD_PASSWORD: password };
    const environment = { ...currentEnvironment(env), home, cwd: home };
    const services = createServices({ environment, autoSignIn, prompter: { canAsk: false, notify() {} }, log() {} });
    onTestFinished(() => services.closeAccount());
    return services;
  };
  const signIn = async (credentials = sim.account) =>
    (await start().loadSignIn()).run({ caFile: sim.caFile, method: "form", credentials }, {});
  await signIn();
  return { sim, start, signIn, open: (options) => start(options).openAccount() };
}

/** Moves the clock, which the simulator shares. */
function advanceClock(minutes) {
  const later = Date.now() + minutes * MINUTE_MS;
  vi.useFakeTimers({ toFake: ["Date"], now: later, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

/** Makes five overlapping calls on each account, and returns each one's user name or error code. */
function overlappingCalls(...accounts) {
  const call = (account) =>
    account.currentUser({}).then(
      ({ user }) => user.username,
      ({ code }) => code,
    );
  return Promise.all(accounts.flatMap((account) => Array.from({ length: 5 }, () => call(account))));
}

const answering = (answer) => ({ prompter: { canAsk: true, notify() {}, confirm: async () => answer } });

describe.each(["v3", "v4"])("on %s", (api) => {
  test.each([4.5, 10])("after %s minutes, overlapping calls of two processes renew once", async (minutes) => {
    const { sim, open } = await computerOn(api);
    const accounts = [await open(), await open()];
    await overlappingCalls(...accounts);
    advanceClock(minutes);

    expect(await overlappingCalls(...accounts)).toEqual(Array(10).fill("teacher"));
    expect(sim.auth.counts).toMatchObject({ logins: 1, renewals: 1 });
  });

  test("after a login elsewhere, two processes sign in once between them, and never again", async () => {
    const { sim, open } = await computerOn(api);
    const accounts = [await open({ autoSignIn: true }), await open({ autoSignIn: true })];
    await overlappingCalls(...accounts);

    sim.auth.signIn("teacher");
    expect(await overlappingCalls(...accounts)).toEqual(Array(10).fill("teacher"));
    expect(sim.auth.counts.passwords).toBe(2);

    sim.auth.signIn("teacher");
    expect(await overlappingCalls(...accounts)).toEqual(Array(10).fill("session-ended"));
    expect(sim.auth.counts.passwords).toBe(2);
  });

  test("without automatic sign-in, a login elsewhere ends the session until the user signs in", async () => {
    const { sim, open, signIn } = await computerOn(api);
    const account = await open();
    sim.auth.signIn("teacher");
    expect(await overlappingCalls(account)).toEqual(Array(5).fill("session-ended"));
    expect(sim.auth.counts.passwords).toBe(1);

    await signIn();
    expect(await overlappingCalls(account)).toEqual(Array(5).fill("teacher"));
  });

  test("an open account never sends a request as the next user", async () => {
    const { sim, open, signIn } = await computerOn(api);
    const account = await open();
    await overlappingCalls(account);
    const { username, password } = sim.world.addUser({ username: "aina" });
    await signIn({ username, password });
    advanceClock(4.5);

    expect(await overlappingCalls(account)).toEqual(Array(5).fill("account-changed"));
  });
});

test("a cancelled call does not cancel the renewal that another waits for", async () => {
  const { sim, open } = await computerOn("v4");
  const { session } = await open();
  const before = await session.token();
  advanceClock(4.5);
  sim.faults.latency(100);

  const controller = new AbortController();
  const [cancelled, other] = [session.token(controller.signal), session.token()];
  controller.abort(new Error("cancelled by the test"));

  await expect(cancelled).rejects.toThrow("cancelled by the test");
  expect(await other).not.toBe(before);
  expect(sim.auth.counts.renewals).toBe(1);
});

test("an API key is made, and dropped, only when the user agrees", async () => {
  const { sim, start } = await computerOn("v4");
  const services = start();
  const [account, signOut] = [await services.openAccount(), await services.loadSignOut()];
  const credential = async () => (await services.storedAccount.status()).credential;

  await expect(account.switchToApiKey(answering(false))).rejects.toMatchObject({ code: "declined" });
  expect(sim.auth.counts.apiKeys).toBe(0);
  await account.switchToApiKey(answering(true));
  await expect(signOut.dropApiKey(answering(false))).rejects.toMatchObject({ code: "declined" });
  expect(await credential()).toBe("api-key");

  expect(await signOut.dropApiKey(answering(true))).toMatchObject({ atServer: "kept" });
  expect(await credential()).toBe(null);
});
