import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startServer } from "../../server/index";
import { startSimulator } from "../../simulator/index";
import type { Demo } from "./backend/backend";
import type { Environment } from "./services";

/** Whatever could lead the demo to the user's real account, keys or proxy. */
const PERSONAL_VARIABLE = /^(ISARD_|GENCAT_|SSH_AUTH_SOCK$|NODE_EXTRA_CA_CERTS$)|_PROXY$/i;

/** IsardVDI downloads only from a public name. The simulator looks this one up on loopback. */
const SEED_HOST = "seeds.example.org";

/** The embedded simulator and a seed server, with a home folder of their own that goes when they do. */
export async function startDemo(real: Environment): Promise<Demo> {
  const home = await mkdtemp(join(tmpdir(), "isard-demo-home-"));
  const started: { close(): Promise<void> }[] = [];
  const close = async (): Promise<void> => {
    await Promise.all(started.map((part) => part.close()));
    await rm(home, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    const simulator = await startSimulator({ bastionDomain: "localhost", recordFile: real.env.ISARD_DEMO_RECORD });
    started.push(simulator);
    const token = randomUUID();
    const seeds = await startServer({
      host: "127.0.0.1",
      port: 0,
      publicUrl: `https://${SEED_HOST}`,
      dataFolder: join(home, "seeds"),
      token,
      expiryHours: 24,
      maxSeeds: 100,
      requestsPerMinute: 60,
      trustProxy: false,
      log: () => {},
    });
    started.push(seeds);
    simulator.world.mediaCatalog.mapHost(SEED_HOST, Number(new URL(seeds.url).port));

    const { url, caFile, mirrors } = simulator;
    const { username, password, category } = simulator.account;
    const inherited = Object.fromEntries(Object.entries(real.env).filter(([name]) => !PERSONAL_VARIABLE.test(name)));
    // Every default host has its stand-in, so nothing done in the demo leaves this computer, signed in or out.
    const env = {
      ...inherited,
      ...mirrors,
      ISARD_URL: url,
      NODE_EXTRA_CA_CERTS: caFile,
      ISARD_API: seeds.url,
      ISARD_SEED_TOKEN: token,
    };
    return {
      environment: { ...real, env, home, cwd: home, configDir: join(home, "settings") },
      async signIn(services) {
        await (await services.loadSignIn()).run(
          { url, category, caFile, method: "form", credentials: { username, password } },
          {},
        );
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
