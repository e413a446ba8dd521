import { execFile } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect } from "vitest";
import { ROOT } from "../support/environment";
import { simulatorForTest } from "../support/simulator-for-test";

export const exec = promisify(execFile);

/** Copies the project as it is now, committed or not. Builds there leave out/ alone, which other tests run from. */
export async function copyProject(folder) {
  const { stdout } = await exec("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  for (const name of stdout.split("\0").filter((each) => each && existsSync(join(ROOT, each)))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    copyFileSync(join(ROOT, name), join(folder, name));
  }
}

export async function succeeds(running) {
  const result = await running.done;
  expect(result.code, result.stdout + result.stderr).toBe(0);
  return result;
}

/** What a student came for: `login`, `list`, `start` and `ssh`. `isard(args, options)` starts the installed command. */
export async function expectMainJob(isard) {
  const sim = await simulatorForTest();
  await succeeds(isard(["login"], { env: sim.env }));
  const run = (args, input) => succeeds(isard(args, { env: sim.serverEnv, input }));
  const listed = JSON.parse((await run(["list", "--json"])).stdout);
  expect(listed.map(({ name }) => name)).toEqual(["desktop-001", "desktop-002"]);
  await run(["start", "desktop-001", "--wait"]);
  expect(sim.world.desktop("desktop-001").state).toMatch(/Started|WaitingIP/);
  const shell = await isard(["ssh", "desktop-001"], { env: sim.serverEnv, input: "echo hel''lo\nexit 7\n" }).done;
  expect(shell, shell.stderr).toMatchObject({ code: 7, stdout: expect.stringContaining("hello") });
  expect(shell.stderr, "a warning from Node").not.toMatch(/\(node:\d+\)/);
}

/** `isard ui` serves the page and the script that it names. */
export async function expectWindowServed(isard) {
  const ui = isard(["ui", "--no-open", "--json"], { env: { ISARD_URL: "https://127.0.0.1:1" } });
  await ui.waitFor(/\}\n/);
  const url = new URL(JSON.parse(ui.stdout()).url);
  const page = await fetch(url);
  const headers = { cookie: page.headers.get("set-cookie").split(";")[0] };
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(await page.text())[1], url), { headers });
  expect(script.status).toBe(200);
  expect((await script.text()).length).toBeGreaterThan(10_000);
}

/** Runs a shell line on a pseudo-terminal. */
export function onTerminal(computer, line, env) {
  const session = `stty cols 120 rows 30; ${line}`;
  const running = computer.spawn("script", ["-qefc", session, "/dev/null"], { env, input: null });
  return Object.assign(running, { type: (keys) => running.child.stdin.write(keys) });
}
