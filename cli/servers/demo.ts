import { once } from "node:events";
import { dirname, join } from "node:path";
import { type Simulator, startSimulator } from "../../simulator/index";
import { IsardError, systemCode } from "../../src/common/errors";
import type { BaseContext } from "../context";
import { demoJson } from "../json/servers";

interface DemoOptions {
  api?: "v3" | "v4";
  port?: number;
  desktops?: number;
}

function instructions({ url, caFile, account, world, mirrors }: Simulator, platform: NodeJS.Platform): string {
  const variables = {
    ISARD_URL: url,
    ISARD_USERNAME: account.username,
    ISARD_PASSWORD: account.password,
    // The folder is removed with the demo, and the real settings stay untouched.
    ISARD_CONFIG_DIR: join(dirname(caFile), "config"),
    NODE_EXTRA_CA_CERTS: caFile,
    ...mirrors,
  };
  const lines = Object.entries(variables).map(([name, value]) =>
    platform === "win32"
      ? `  $env:${name} = '${value.replaceAll("'", "''")}'`
      : `  export ${name}='${value.replaceAll("'", "'\\''")}'`,
  );
  const others = ["student01", "manager"].flatMap((name) =>
    world.users.filter(({ username }) => username === name).map(({ password }) => `${name} (password ${password})`),
  );
  const otherAccounts = others.length > 0 ? `Other accounts: ${others.join(" and ")}.\n` : "";
  return `A simulated IsardVDI ${world.api === "v3" ? 16 : 17} is at ${url}

To use it, paste this into another terminal:

${lines.join("\n")}
  isard list

${otherAccounts}For SAML, the account is ${account.saml.username} and the password ${account.saml.password}.`;
}

async function start({ api, port, desktops }: DemoOptions, recordFile: string | undefined): Promise<Simulator> {
  try {
    return await startSimulator({ api, port, desktops, recordFile, bastionDomain: "localhost" });
  } catch (error) {
    const code = systemCode(error);
    if (!port || (code !== "EADDRINUSE" && code !== "EACCES")) throw error;
    const problem = `Port ${port} ${code === "EACCES" ? "needs an administrator" : "is in use"}.`;
    throw new IsardError("usage", { problem, hint: "Choose another with --port, or leave it out to get a free one." });
  }
}

/** Serves the simulator until Ctrl-C. */
export async function runDemo({ services, io, signal }: BaseContext, options: DemoOptions): Promise<void> {
  const { env, platform } = services.frontEnd.environment;
  const simulator = await start(options, env.ISARD_DEMO_RECORD || undefined);
  try {
    // The JSON is one line even on a terminal, since a program waits for that line.
    if (io.json) io.write(`${io.toJson(demoJson(simulator))}\n`);
    else {
      io.print(null, instructions(simulator, platform));
      io.note("\nPress Ctrl-C to stop. Nothing is kept.");
    }
    if (!signal.aborted) await once(signal, "abort");
  } finally {
    await simulator.close();
  }
}
