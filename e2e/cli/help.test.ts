import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { visiblePaths } from "../../cli/command-tree";
import { splitLine } from "../../cli/completion/bash-words";
import { commandReference } from "../../cli/docs-generator/markdown";
import { Io } from "../../cli/io/io";
import { parseCommandLine } from "../../cli/parse";
import { accountWith, expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { ROOT } from "../support/environment";
import { lacks } from "../support/programs";
import { scratchFolder } from "../support/scratch";

test("help is grouped, and a command's help has its flags and examples", async () => {
  const computer = newComputer();
  expect((await computer.ok([])).stdout).toMatch(/Desktops.*start.*Inside a desktop.*ssh.*Teaching.*Account/is);
  const { stdout } = await computer.ok(["deployment", "create", "--help"]);
  expect(stdout).toMatch(/--template.*Examples.*isard deployment create/is);
  expect((await computer.ok(["help", "deployment", "create"])).stdout).toBe(stdout);
  expect((await computer.ok(["help", "exit-codes"])).stdout).toContain("124");
});

test("a near miss gets a suggestion, and a stray word is not repeated", async () => {
  const computer = newComputer();
  expectFailure(await computer.run(["strat"]), 2, /Did you mean "(isard )?start"/);
  expectFailure(await computer.run(["template", "promtoe"]), 2, /Did you mean ".*promote"/);
  expectFailure(await computer.run(["start", "--wiat"]), 2, /Did you mean --wait/);
  for (const stray of ["--pasword=hunter2", "hunter2"]) {
    const { code, stderr } = await computer.run(["login", stray]);
    expect([code, stderr.includes("hunter2")]).toEqual([2, false]);
  }
});

test("ls and rm are list and delete", async () => {
  const { isard, names } = await accountWith("v4", ["first", "second"]);
  await isard.ok(["rm", "first", "--yes"]);
  expect([await isard.json(["ls"]), names()]).toMatchObject([[{ name: "second" }], ["second"]]);
});

test("every example is a call that the parser takes", async () => {
  const examples = visiblePaths().flatMap((path) => path.at(-1).examples ?? []);
  const calls = examples.flatMap(([line]) => /(?:^|\| )isard ([^|<>&]*)/.exec(line)?.[1] ?? []);
  expect(calls.length).toBeGreaterThan(40);
  for (const call of calls) {
    const args = splitLine(call.trim()).words;
    await expect(parseCommandLine(args, new Io(process, new AbortController().signal)), call).resolves.toHaveProperty(
      "execute",
    );
  }
});

test("the manual's command reference is current", () => {
  expect(readFileSync(join(ROOT, "docs/commands.md"), "utf8")).toBe(commandReference());
});

test.skipIf(lacks("man"))("man reads a page for every command without a warning", async () => {
  const folder = scratchFolder();
  execFileSync(process.execPath, [join(ROOT, "scripts/reference.mjs"), "man", folder]);
  const pages = readdirSync(folder).map((name) => join(folder, name));
  expect(pages).toHaveLength(visiblePaths().length + 1);
  const { stdout, stderr } = await newComputer().spawn("man", ["--warnings", "-l", ...pages]).done;
  expect(stderr).toBe("");
  expect(stdout).toMatch(/isard.deployment.create.*--template/s);
});

describe.skipIf(process.platform === "win32")("extensions", () => {
  function withExtensions(...names) {
    const computer = newComputer();
    const folder = join(computer.home, "bin");
    mkdirSync(folder);
    for (const name of names) {
      writeFileSync(join(folder, `isard-${name}`), '#!/bin/sh\necho "$ISARD_PROFILE|$1|$2"\nexit 7\n', { mode: 0o755 });
    }
    computer.env.PATH = folder;
    return computer;
  }

  test("get their arguments and the profile, and pass their exit code on", async () => {
    const computer = withExtensions("grade");
    const result = await computer.run(["--profile", "school", "grade", "a b", "--json"]);
    expect(result).toMatchObject({ code: 7, stdout: "school|a b|--json\n" });
    expect((await computer.ok(["--help"])).stdout).toContain("grade");
  });

  test("never shadow a command, an alias or help", async () => {
    const computer = withExtensions("version", "profile", "ls", "help", "self-update");
    for (const args of [["version"], ["profile"], ["ls", "--help"], ["help"], ["self-update", "--help"]]) {
      expect((await computer.run(args)).code, args[0]).toBe(0);
    }
  });
});
