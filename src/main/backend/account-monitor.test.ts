import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../e2e/support/scratch";
import { simulatorForTest } from "../../../e2e/support/simulator-for-test";
import { createServices } from "../services";
import { currentEnvironment } from "../system/environment";
import { AccountMonitor } from "./account-monitor";

/** An idle app whose clock and looks are the test's. The simulator shares the clock. */
async function signedInApp(remember = true) {
  const sim = await simulatorForTest();
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const home = scratchFolder();
  const environment = { ...currentEnvironment({ ISARD_CONFIG_DIR: home, ISARD_URL: sim.url }), home };
  const services = createServices({ environment, prompter: { notify() {} }, log() {} });
  onTestFinished(() => services.closeAccount());
  await (await services.loadSignIn()).run(
    { caFile: sim.caFile, method: "form", credentials: sim.account, remember },
    {},
  );
  const monitor = new AccountMonitor(services, () => services.closeAccount());
  onTestFinished(() => monitor.close());
  const state = async () => (await monitor.refresh()).view.state;
  const after = (minutes, check) => {
    vi.setSystemTime(Date.now() + minutes * 60_000);
    const lookAndCheck = () => {
      vi.advanceTimersToNextTimer();
      return check();
    };
    return vi.waitFor(lookAndCheck, { timeout: 30_000, interval: 20 });
  };
  return { sim, services, state, after };
}

test("with 5-minute tokens an idle app stays signed in through a school day and a nap", async () => {
  const { sim, services, state, after } = await signedInApp();
  const waits = [...Array(10).fill(4.5), ...Array(14).fill(25)];
  for (const [index, minutes] of waits.entries()) {
    await after(minutes, () => expect(sim.auth.counts.renewals).toBe(index + 1));
    await (await services.openAccount()).session.token();
  }
  expect(await state()).toBe("signed-in");
  expect(await (await services.openAccount()).api.desktops()).toHaveLength(2);
  expect(sim.auth.counts).toMatchObject({ logins: 1, renewals: waits.length });
});

test("after a sleep longer than the server allows, it says so and signs nobody in", async () => {
  const { sim, state, after } = await signedInApp();
  await after(45, async () => expect(await state()).toBe("ended"));
  expect(sim.auth.counts.passwords).toBe(1);
});

test.each([true, false])("closing the app ends the session only if it was not remembered (%s)", async (remember) => {
  const { sim, services, state } = await signedInApp(remember);
  await state();
  await (await services.loadSignOut()).revokeInMemorySessions();
  expect(sim.auth.isSignedIn("teacher")).toBe(remember);
});
