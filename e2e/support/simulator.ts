import { request as httpsRequest } from "node:https";
import { type Simulator, type SimulatorOptions, startSimulator } from "../../simulator/index";
import { QUICK_DELAYS } from "../../simulator/state/settings";
import { externalBastion, useExternalBastion } from "./external-bastion";

/** The server generations that a test runs on. scripts/test.mjs narrows them, to split the slowest tests in two. */
export const GENERATIONS = (["v3", "v4"] as const).filter((api) => api === (process.env.ISARD_TEST_GENERATION ?? api));

/** The `delays` of a busy server, whose events are late, merged and repeated. */
export const LATE_EVENTS = { event: 700 } as const;

/**
 * A simulator with short delays, and a bastion cache of 0.3 s. It needs no test runner; the caller closes it.
 * Under vitest, take `simulatorForTest` from ./simulator-for-test.
 */
export async function startTestSimulator(options: SimulatorOptions = {}) {
  const sim = await startSimulator({
    desktops: 2,
    recordFile: process.env.ISARD_DEMO_RECORD,
    ...options,
    delays: { ...QUICK_DELAYS, ...options.delays },
    bastion: { cacheMs: 300, tarpitMs: 0, ...options.bastion },
  });
  const program = externalBastion(sim.world.api);
  if (program) {
    const [stopBastion, stopSimulator] = [await useExternalBastion(sim, program), sim.close];
    sim.close = () => stopBastion().then(stopSimulator);
  }
  const serverEnv = { ISARD_URL: sim.url, NODE_EXTRA_CA_CERTS: sim.caFile };
  const { username, password, saml } = sim.account;
  return Object.assign(sim, {
    /** Names the server and its CA, and no account. */
    serverEnv,
    /** Also holds the demo account for the server's own form. */
    env: { ...serverEnv, ISARD_USERNAME: username, ISARD_PASSWORD: password },
    /** Also holds the demo account for the identity provider. */
    samlEnv: { ...serverEnv, GENCAT_USERNAME: saml.username, GENCAT_PASSWORD: saml.password },
    /** Makes Chromium or Electron trust this simulator's certificates and no other bad one. */
    chromiumFlag: `--ignore-certificate-errors-spki-list=${sim.spkiHash}`,
  });
}

/** One HTTPS request that trusts the simulator and follows no redirect. A `json` value becomes the body. */
export function call(sim: Simulator, path, { method = "GET", token, json, body, headers, servername } = {}) {
  const all = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(json !== undefined && { "content-type": "application/json" }),
    ...headers,
  };
  return new Promise<{ status; headers; text: string; json() }>((resolve, reject) => {
    const options = { method, headers: all, ca: sim.caPem, servername, agent: false };
    httpsRequest(new URL(path, sim.url), options, async (response) => {
      const text = Buffer.concat(await response.toArray().catch(() => [])).toString();
      resolve({ status: response.statusCode, headers: response.headers, text, json: () => JSON.parse(text) });
    })
      .on("error", reject)
      .end(json === undefined ? body : JSON.stringify(json));
  });
}
