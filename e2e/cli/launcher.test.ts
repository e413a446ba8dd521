import { cpSync, readdirSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { CLI } from "../support/environment";
import { fileWith } from "../support/seeds";

const REPORTER = `const vm = require("node:vm");
vm.Script = class extends vm.Script {
  constructor(...args) {
    super(...args);
    console.error("bytecode refused:", this.cachedDataRejected);
  }
};`;

test("chunks run from their bytecode, and from their source where that is refused, cut short or missing", async () => {
  const computer = newComputer();
  const copy = join(computer.home, "cli");
  cpSync(dirname(CLI), copy, { recursive: true });
  const refusals = async (...flags) => {
    const args = [...flags, "--require", fileWith(REPORTER, "reporter.cjs"), join(copy, "isard.js"), "start", "--help"];
    const { code, stdout, stderr } = await computer.spawn(process.execPath, args).done;
    expect([code, stdout]).toEqual([0, expect.stringContaining("--wait")]);
    return [...new Set(stderr.match(/(?<=bytecode refused: )\w+/g))];
  };
  expect(await refusals()).toEqual(["false"]);
  expect(await refusals("--no-lazy")).toEqual(["true"]);

  const bytecode = join(copy, "bytecode");
  const pack = join(bytecode, readdirSync(bytecode)[0]);
  const indexEnd = 4 + readFileSync(pack).readUInt32BE();
  for (const length of [indexEnd + 100, 100]) {
    truncateSync(pack, length);
    expect(await refusals()).toEqual(["undefined"]);
  }

  rmSync(bytecode, { recursive: true });
  expect(await refusals()).toEqual(["undefined"]);
});

test("completing a name loads none of Node's network or process modules, which would slow every Tab", async () => {
  // The loopback guard is left out, since it loads `net` itself. Profiles need no request.
  const computer = newComputer({ NODE_OPTIONS: "" });
  await computer.ok(["profile", "add", "school", "127.0.0.1:1"]);
  const reporter = fileWith(
    'process.on("exit", () => require("node:fs").writeSync(2, process.moduleLoadList.join()));',
    "modules.cjs",
  );
  const args = ["--require", reporter, CLI, "__complete", "bash", "isard profile use sch", "sch"];
  const { stdout, stderr } = await computer.spawn(process.execPath, args).done;
  expect(stdout).toContain("school");
  expect(stderr.match(/(?<=NativeModule )(fs|net|http|tls|crypto|child_process)(?=,|$)/g)).toEqual(["fs"]);
});
