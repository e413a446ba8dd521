import { onTestFinished } from "vitest";
import { createServices } from "../../src/main/services";
import { currentEnvironment } from "../../src/main/system/environment";
import { scratchFolder } from "../support/scratch";
import { simulatorForTest } from "../support/simulator-for-test";

/** The real services in this process, signed in to a simulator as its teacher, or as the user that `addUser` returns. */
export async function connect(options, addUser) {
  const sim = await simulatorForTest({ desktops: 0, ...options });
  const user = addUser?.(sim.world);
  const env = { ...sim.env, ...(user && { ISARD_USERNAME: user.username, ISARD_PASSWORD: user.password }) };
  const home = scratchFolder();
  const computer = { ...currentEnvironment({ ...env, ISARD_CONFIG_DIR: home }), home, cwd: home };
  const services = createServices({
    autoSignIn: true,
    environment: computer,
    prompter: { canAsk: false, notify() {} },
    log() {},
  });
  onTestFinished(() => services.closeAccount());
  const profiles = services.profiles;
  await profiles.save({ ...(await profiles.current()), ca: sim.caPem });
  const account = await services.openAccount();
  await account.transport.generation();
  return { sim, world: sim.world, services, account, api: account.api, watcher: account.watcher };
}
