import { spawn } from "node:child_process";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, TestRunner } from "vitest";
import { CLI, isolatedEnvironment } from "./environment";
import { scratchFolder } from "./scratch";

export const KEYS = { enter: "\r", down: "\x1b[B", up: "\x1b[A", interrupt: "\x03" };

/**
 * The built CLI on a computer of its own, for one test. Build it first: `node scripts/build.mjs cli`.
 * Each method's options are `{ env, input, cwd }`; `input: null` keeps stdin open.
 */
export function newComputer(env = {}) {
  const home = scratchFolder("isard home é-");
  const computer = {
    home,
    configDir: join(home, ".config", "isard"),
    env: isolatedEnvironment(home, env),

    /** Starts any program there. Has `child`, the output so far, `waitFor(text)` and `done`. */
    spawn: (program, args, options = {}) => launch(program, args, computer, options),
    start: (args, options) => computer.spawn(process.execPath, [CLI, ...args], options),
    /** Resolves to `{ code, stdout, stderr, bytes }`. */
    run: (args, options) => computer.start(args, options).done,

    /** Runs a command that must succeed. */
    async ok(args, options) {
      const result = await computer.run(args, options);
      expect(result.code, `isard ${args.join(" ")}\n${result.stderr}`).toBe(0);
      return result;
    },
    json: async (args, options) => JSON.parse((await computer.ok([...args, "--json"], options)).stdout),

    /**
     * Starts the CLI on a pseudo-terminal, with util-linux's `script`. Guard the test with `lacksTerminal()`. Adds
     * `type(keys)`.
     */
    terminal(args, { columns = 100, rows = 30, ...options } = {}) {
      const line = [process.execPath, CLI, ...args].map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
      const session = `stty cols ${columns} rows ${rows}; exec ${line}`;
      const running = computer.spawn("script", ["-qefc", session, "/dev/null"], { ...options, input: null });
      return Object.assign(running, { type: (keys) => running.child.stdin.write(keys) });
    },
  };
  return computer;
}

/** Skips the rest of the test on Windows, which ends a process whatever the signal. */
export function needSignals() {
  if (process.platform === "win32") TestRunner.getCurrentTest().context.skip("Windows has no signals");
}

function guardSignals(child) {
  const kill = child.kill.bind(child);
  child.kill = (signal) => {
    if (signal === "SIGINT" || signal === "SIGTERM") needSignals();
    return kill(signal);
  };
}

function launch(program, args, computer, { env, input = "", cwd = computer.home }) {
  const child = spawn(program, args, { cwd, env: { ...computer.env, ...env } });
  guardSignals(child);
  const chunks = { stdout: [], stderr: [] };
  const text = (stream) => Buffer.concat(chunks[stream]).toString();
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (chunk) => chunks[stream].push(chunk));
  child.stdin.on("error", () => {});
  if (input !== null) child.stdin.end(input);
  onTestFinished(() => void child.kill("SIGKILL"));
  const screen = () => stripVTControlCharacters(text("stdout") + text("stderr"));
  return {
    child,
    stdout: () => text("stdout"),
    stderr: () => text("stderr"),
    /** Both streams, without escape sequences. */
    screen,
    waitFor: (wanted) => expect.poll(screen).toMatch(wanted),
    done: new Promise((resolve, reject) => {
      child.on("error", reject).on("close", (code, signal) => {
        const bytes = Buffer.concat(chunks.stdout);
        resolve({ code, signal, stdout: text("stdout"), stderr: text("stderr"), bytes });
      });
    }),
  };
}
