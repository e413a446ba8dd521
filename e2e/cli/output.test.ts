import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { CLI } from "../support/environment";
import { lacks, lacksTerminal } from "../support/programs";

const ESCAPE = "\x1b";
const HOSTILE = `a${ESCAPE}]0;title\x07${ESCAPE}[2J\x9b31m\tb\nc\u202e`;

async function onTerminal(computer, args, options) {
  const session = computer.terminal(args, options);
  const { code, stdout } = await session.done;
  return { code, raw: stdout, lines: session.screen().trimEnd().split(/\r?\n/) };
}

describe.skipIf(lacksTerminal())("on a terminal", () => {
  test("a table fits, and lines up by the width of its characters", async () => {
    const { isard } = await accountWith("v4", ["日本語の机 🎓", "català", `long ${"name ".repeat(9)}`]);
    await isard.ok(["login"]);
    const { lines } = await onTerminal(isard, ["list"], { columns: 50 });
    expect(lines[0]).toMatch(/^NAME +STATE/);
    expect(lines.join("\n")).toMatch(/long name.*…/);
    expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(50);
    expect(new Set(lines.map((line) => stringWidth(line.split(/STATE|Stopped/)[0]))).size).toBe(1);
  });

  test("NO_COLOR turns colour off", async () => {
    const { isard } = await accountWith("v4", [{ name: "fedora", state: "Started" }]);
    await isard.ok(["login"]);
    expect((await onTerminal(isard, ["list"])).raw).toContain(`${ESCAPE}[32m`);
    expect((await onTerminal(isard, ["list"], { env: { NO_COLOR: "1" } })).raw).not.toContain(ESCAPE);
  });

  test("--no-input refuses where it would have asked", async () => {
    const { isard, names } = await accountWith("v4", ["fedora"]);
    for (const args of [["start"], ["delete", "fedora"]]) {
      expect((await onTerminal(isard, [...args, "--no-input"])).code).toBe(2);
    }
    expect(names()).toEqual(["fedora"]);
  });

  test("a server's escape sequences are shown as marks", async () => {
    const { isard, world } = await accountWith("v4", [{ name: HOSTILE, description: HOSTILE }]);
    const { id } = world.makeStartFail(HOSTILE, HOSTILE);
    await isard.ok(["login"]);
    const env = { NO_COLOR: "1", TERM: "dumb" };
    for (const args of [["list"], ["list", "--json"], ["show", id], ["start", id, "--wait"], ["stop", "title"]]) {
      const { raw } = await onTerminal(isard, args, { env });
      expect(raw, args.join(" ")).toContain("title");
      for (const control of [ESCAPE, "\x07", "\x9b", "\u202e"]) expect(raw, args.join(" ")).not.toContain(control);
    }
  });
});

test("a pipe gets one tab-separated line a row, and JSON keeps a name whole", async () => {
  const { isard } = await accountWith("v4", [HOSTILE]);
  expect((await isard.ok(["list"])).stdout).toMatch(/^a[^\t\n]*b c.\tStopped\t-\tpersonal\n$/);
  expect(await isard.json(["list"])).toMatchObject([{ name: HOSTILE }]);
});

test("under --json an error is one JSON object on stderr", async () => {
  const { sim, isard } = await accountWith("v4", ["fedora"]);
  await isard.ok(["login"]);
  for (const [computer, args, exitCode] of [
    [isard, ["start", "zzzz"], 1],
    [isard, ["start", "--nonsense"], 2],
    [newComputer(sim.serverEnv), ["list"], 4],
  ]) {
    const { code, stdout, stderr } = await computer.run([...args, "--json"]);
    const text = expect.stringMatching(/\w/);
    expect([code, stdout]).toEqual([exitCode, ""]);
    expect(JSON.parse(stderr)).toMatchObject({ error: { code: text, message: text, next: text } });
  }
});

test("--debug shows each request, and neither the password nor the token", async () => {
  const { sim, isard } = await accountWith("v3", ["fedora"]);
  const { stderr } = await isard.ok(["start", "fedora", "--wait", "--debug"]);
  expect(stderr).toMatch(/\[debug\] POST .*\/authentication\/login.*\[debug\] GET .*\/desktop\/start\//s);
  expect(stderr).not.toContain(sim.account.password);
  expect(stderr).not.toContain("eyJ");
});

describe.skipIf(process.platform !== "linux" || lacks("bash"))("a broken output", () => {
  const inBash = (computer, script) => computer.spawn("bash", ["-c", script, process.execPath, CLI]).done;

  test("a closed pipe ends quietly", async () => {
    const { isard } = await accountWith("v4", [], { desktops: 2000 });
    await isard.ok(["login"]);
    const result = await inBash(isard, 'set -o pipefail; "$0" "$1" list --json | head -c 1');
    expect(result).toMatchObject({ code: 0, stdout: "[", stderr: "" });
  });

  test("a full disk is a failure", async () => {
    const { isard } = await accountWith("v4", ["fedora"]);
    expectFailure(await inBash(isard, '"$0" "$1" list > /dev/full'), 1, /standard output.*ENOSPC/);
  });
});
