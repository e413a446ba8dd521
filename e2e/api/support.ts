import { onTestFinished } from "vitest";
import { createServices } from "../../src/main/services/container";
import { currentEnvironment } from "../../src/main/system/environment";
import { scratchFolder } from "../support/scratch";
import { simulatorForTest } from "../support/simulator-for-test";

/** The real services in this process, signed in to a simulator as its teacher. */
export async function connect(options) {
  const sim = await simulatorForTest({ desktops: 0, ...options });
  const home = scratchFolder();
  const computer = { ...currentEnvironment({ ...sim.env, ISARD_CONFIG_DIR: home }), home, cwd: home };
  const services = createServices({
    frontEnd: "cli",
    environment: computer,
    prompter: { canAsk: false, notify() {} },
    log() {},
  });
  onTestFinished(() => services.close());
  const profiles = await services.profiles();
  await profiles.save({ ...(await profiles.current()), ca: sim.caPem });
  return { sim, world: sim.world, services, api: await services.api(), watcher: await services.watcher() };
}
