import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startSimulator } from "../../simulator/index";
import type { Demo } from "./router/backend";
import type { Computer } from "./system/computer";

/** Whatever could lead the demo to the user's real account, keys or proxy. */
const PERSONAL_VARIABLE = /^(ISARD_|GENCAT_|SSH_AUTH_SOCK$|NODE_EXTRA_CA_CERTS$)|_PROXY$/i;

/** The embedded simulator, with a home folder of its own that goes when it does. */
export async function startDemo(real: Computer): Promise<Demo> {
  const home = await mkdtemp(join(tmpdir(), "isard-demo-home-"));
  const removeHome = (): Promise<void> => rm(home, { recursive: true, force: true, maxRetries: 3 });
  const simulator = await startSimulator({ recordFile: real.env.ISARD_DEMO_RECORD }).catch(async (error: unknown) => {
    await removeHome();
    throw error;
  });
  const env = Object.fromEntries(Object.entries(real.env).filter(([name]) => !PERSONAL_VARIABLE.test(name)));
  const { url, caFile, account } = simulator;
  const { username, password, category } = account;
  return {
    // Signed out, the form offers the simulator again, and never the default server.
    computer: {
      ...real,
      env: { ...env, ISARD_URL: url, NODE_EXTRA_CA_CERTS: caFile },
      home,
      cwd: home,
      configDir: join(home, "settings"),
    },
    async signIn(services) {
      const credentials = { username, password };
      await (await services.signIn()).run({ url, category, caFile, method: "form", credentials }, {});
    },
    close: () => simulator.close().then(removeHome),
  };
}
