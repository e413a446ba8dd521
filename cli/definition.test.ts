import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { runExtension } from "./extensions";
import { parseCommandLine } from "./parse";

const ROOT = join(import.meta.dirname, "..");

const SAMPLE = `
import { defineCommand } from "../../cli/definition";
defineCommand({
  name: "sample",
  summary: "A sample",
  arguments: { name: { usage: "[name]", help: "" } },
  flags: { wait: { help: "" }, timeout: { value: "seconds", help: "", number: { min: 0 }, default: 1 } },
  async run(_context, args, flags) {
    const right: [string | undefined, boolean | undefined, number] = [args.name, flags.wait, flags.timeout];
    const wrongType: string = flags.timeout;
    return [right, wrongType, flags.wiat, args.nmae];
  },
});
defineCommand({ name: "other", summary: "", flags: { all: { help: "", conflicts: ["nnoe"] } }, async run() {} });
`;

test("a misspelt flag or argument does not compile, and neither does a flag used as another type", () => {
  mkdirSync(join(ROOT, "out"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, "out", "types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "sample.ts"), SAMPLE);
  const config = { extends: "../../tsconfig.json", include: [], files: ["sample.ts"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));

  const tsc = join(ROOT, "node_modules/.bin/tsc");
  const { stdout } = spawnSync(tsc, ["-p", folder], { encoding: "utf8", shell: process.platform === "win32" });

  expect(stdout.split("\n").filter((line) => line.includes("error TS"))).toEqual([
    expect.stringContaining("Type 'number' is not assignable to type 'string'"),
    expect.stringContaining("Property 'wiat' does not exist"),
    expect.stringContaining("Property 'nmae' does not exist"),
    expect.stringContaining('"nnoe"'),
  ]);
}, 60_000);

test.each([
  ["create a -t debian -t fedora", "-t, --template <name>"],
  ["exec --deployment a --deployment=b -- true", "--deployment <name>"],
  ["--profile a list --profile b", "--profile <name>"],
])("isard %s is a usage error", async (line, flag) => {
  await expect(parseCommandLine(line.split(" "), {})).rejects.toMatchObject({
    code: "usage",
    params: { problem: `Option '${flag}' was given twice, with different values. Give only one.` },
  });
});

test.each(["create a -t debian --template debian", "stop a --timeout 1 --timeout 2"])(
  "isard %s parses",
  async (line) => {
    expect(await parseCommandLine(line.split(" "), {})).toMatchObject({ name: line.split(" ")[0] });
  },
);

test("--no-input and the --input of isard api are separate flags", async () => {
  const call = vi.fn(async () => ({}));
  const services = { openAccount: async () => ({ loadRawApi: async () => ({ call }) }) };
  const io = {};
  const invocation = await parseCommandLine("api route --input body.json --no-input".split(" "), io);
  await invocation.execute({ services, io });

  expect(call.mock.calls[0][0]).toMatchObject({ target: "route", bodyFile: "body.json" });
  expect(io.mayAsk).toBe(false);
});

test("two different profiles before an extension are a usage error", async () => {
  await expect(runExtension({ env: {} }, "isard-grade", ["--profile", "a", "--profile=b"], [])).rejects.toMatchObject({
    code: "usage",
    params: { problem: expect.stringContaining("--profile was given twice") },
  });
});
