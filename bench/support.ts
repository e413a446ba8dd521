import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { programPath } from "../e2e/support/programs";
import { scratchFolder } from "../e2e/support/scratch";

export const median = (values) => [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];

/** A program to measure, run to its end on a computer from `newComputer`. It must succeed. */
export function program(computer, path, args, env = {}) {
  // The tests' loopback guard is left out: it would add its own loading time to both sides, and flatter every ratio.
  const { NODE_OPTIONS: _guard, ...bare } = computer.env;
  const run = (...wrapper) =>
    new Promise((resolve, reject) => {
      const [file, ...rest] = [...wrapper, path, ...args];
      const child = spawn(file, rest, {
        env: { ...bare, ...env },
        cwd: computer.home,
        stdio: ["ignore", "ignore", "pipe"],
      });
      let stderr = "";
      child.stderr.on("data", (chunk) => (stderr += chunk));
      child
        .on("error", reject)
        .on("close", (code) =>
          code === 0 ? resolve() : reject(new Error(`${path} ${args.join(" ")}: ${code}\n${stderr}`)),
        );
    });
  const gnuTime = async (format) => {
    const time = programPath("/usr/bin/time");
    if (!time || process.platform !== "linux") return Number.NaN;
    const report = join(scratchFolder(), "time");
    await run(time, "-f", format, "-o", report);
    return readFileSync(report, "utf8")
      .split(" ")
      .reduce((sum, figure) => sum + Number(figure), 0);
  };
  return Object.assign(() => run(), {
    /** Peak resident memory in MB, by GNU time; NaN without it. */
    peakMemory: async () => (await gnuTime("%M")) / 1024,
    /** The CPU milliseconds of the program and its children, by GNU time; NaN without it. */
    cpuTime: async () => (await gnuTime("%U %S")) * 1000,
  });
}

/** The median milliseconds of each job. They take turns, so that a busy moment hits all alike. `before` is not timed. */
export async function medianTimes(jobs, { rounds = 21, warmUps = 1, before = () => {} } = {}) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      await before(name);
      const start = performance.now();
      await job();
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

/** Prints one row, and fails the run (but not the rest of this benchmark) when the ratio is over its limit. */
export function report(what, { ours, peer, peerName, unit = "ms", limit, peakMemory, peerMemory }) {
  const ratio = ours / peer;
  const figure = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  const cells = [
    what,
    figure(ours),
    `${peerName}: ${figure(peer)}`,
    `${ratio.toFixed(2)}×`,
    limit ? `${limit}×` : "",
    [peakMemory, peerMemory].flatMap((megabytes) => (megabytes ? `${megabytes.toFixed(0)} MB` : [])).join(" / "),
  ];
  process.stdout.write(`| ${cells.join(" | ")} |\n`);
  if (limit) expect.soft(ratio, what).toBeLessThanOrEqual(limit);
}
