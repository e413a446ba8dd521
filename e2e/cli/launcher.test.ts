import { cpSync, readdirSync, rmSync, truncateSync } from "node:fs";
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

test("chunks run from their bytecode, and from their source where that is cut short or missing", async () => {
  const computer = newComputer();
  const copy = join(computer.home, "cli");
  cpSync(dirname(CLI), copy, { recursive: true });
  const refusals = async () => {
    const args = ["--require", fileWith(REPORTER, "reporter.cjs"), join(copy, "isard.js"), "start", "--help"];
    const { code, stdout, stderr } = await computer.spawn(process.execPath, args).done;
    expect([code, stdout]).toEqual([0, expect.stringContaining("--wait")]);
    return [...new Set(stderr.match(/(?<=bytecode refused: )\w+/g))];
  };
  expect(await refusals()).toEqual(["false"]);

  const bytecode = join(copy, "bytecode");
  for (const name of readdirSync(bytecode, { recursive: true })) {
    if (name.endsWith(".bin")) truncateSync(join(bytecode, name), 100);
  }
  expect(await refusals()).toEqual(["true"]);

  rmSync(bytecode, { recursive: true });
  expect(await refusals()).toEqual(["undefined"]);
});
