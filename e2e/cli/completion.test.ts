import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { accountWith } from "../support/account-with";
import { newComputer } from "../support/cli";
import { CLI } from "../support/environment";
import { lacks, lacksTerminal } from "../support/programs";

const AWKWARD = `l'aula "de" $(touch pwned) & més`;
const NAMES = ["fedora-lab", "Ubuntu Desktop", AWKWARD];

/** An `isard` on PATH that completes for real, and otherwise only notes its arguments. */
async function withIsardOnPath() {
  const { isard: computer } = await accountWith("v4", NAMES);
  await computer.ok(["list"]);
  await computer.ok(["profile", "add", "institut", "127.0.0.1:1"]);
  const [folder, calls] = ["bin", "calls"].map((name) => join(computer.home, name));
  const real = `exec "${process.execPath}" "${CLI}" "$@"`;
  const noted = `(printf '%s|' "$@"; echo) >> "$HOME/calls"`;
  mkdirSync(folder);
  writeFileSync(join(folder, "isard"), `#!/bin/sh\ncase $1 in __complete|completion) ${real};; esac\n${noted}\n`, {
    mode: 0o755,
  });
  writeFileSync(calls, "");
  writeFileSync(join(computer.home, "school-ca.pem"), "");
  computer.env.PATH = folder + delimiter + computer.env.PATH;
  return { computer, calls: () => readFileSync(calls, "utf8").split("\n").slice(0, -1) };
}

const SHELLS = [
  ["bash", "bash --norc", `PS1='rea''dy> '; eval "$(isard completion bash)"`],
  ["zsh", "zsh -f", `PS1='rea''dy> '; eval "$(isard completion zsh)"`],
  ["fish", "fish --no-config", "function fish_prompt; echo -n rea'dy> '; end; isard completion fish | source"],
];

const TYPED = [
  ["whoa\t", "whoami|"],
  ["deployment ros\t", "deployment|roster|"],
  ["start --book-m\t", "start|--book-minutes|"],
  ["view --viewer sp\t", "view|--viewer|spice|"],
  ["start fed\t", "start|fedora-lab|"],
  ["stop fedora-lab Ub\t", "stop|fedora-lab|Ubuntu Desktop|"],
  ["ssh l\t", `ssh|${AWKWARD}|`],
  ["ssh 'Ubuntu D\t", "ssh|Ubuntu Desktop|"],
  ["create -t Fed\t", "create|-t|Fedora Server|"],
  ["--profile ins\t", "--profile|institut|"],
  ["login --ca-file sch\t", "login|--ca-file|school-ca.pem|"],
  ["start sch\t", "start|sch|"],
];

describe.each(SHELLS)("%s", (shell, command, setUp) => {
  test.skipIf(lacksTerminal() || lacks(shell))("the Tab key completes words and names, quoted", async () => {
    const { computer, calls } = await withIsardOnPath();
    const session = computer.spawn("script", ["-qefc", `stty cols 200 rows 50; exec ${command}`, "/dev/null"], {
      input: null,
    });
    session.child.stdin.write(`${setUp}\r`);
    for (const [index, [keys, words]] of TYPED.entries()) {
      await session.waitFor(/ready> \s*$/);
      session.child.stdin.write(`isard ${keys}\r`);
      await expect.poll(() => calls().length, { message: keys }).toBe(index + 1);
      expect(calls().at(-1)).toBe(words);
    }
    session.child.stdin.write("exit\r");
    await session.done;
  });
});

test.skipIf(process.platform === "win32" || lacks("pwsh"))("PowerShell completes words and names, quoted", async () => {
  const { computer, calls } = await withIsardOnPath();
  const script = `isard completion powershell | Out-String | Invoke-Expression
    foreach ($line in 'isard whoa', 'isard ssh l', 'isard create -t Fed') {
      $found = TabExpansion2 $line $line.Length
      Invoke-Expression ($line.Substring(0, $found.ReplacementIndex) + $found.CompletionMatches[0].CompletionText)
    }`;
  const env = { POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };
  await computer.spawn("pwsh", ["-NoProfile", "-Command", script], { env }).done;
  expect(calls()).toEqual(["whoami|", `ssh|${AWKWARD}|`, "create|-t|Fedora Server|"]);
});

describe("names", () => {
  const offered = async (computer, ...words) =>
    (await computer.ok(["__complete", "fish", "isard", ...words])).stdout.split("\n").slice(1, -1);

  test("come from the cache, and from the server only when none fits", async () => {
    const { sim, world, isard } = await accountWith("v3", ["fedora-lab"]);
    await isard.ok(["list"]);
    world.addDesktop({ name: "made-on-the-web" });
    sim.requests.length = 0;
    expect(await offered(isard, "start", "")).toEqual(["fedora-lab"]);
    expect(sim.requests).toEqual([]);
    expect(await offered(isard, "start", "made")).toContain("made-on-the-web");
  });

  test("do not wait for a server that never answers", async () => {
    const { sim, isard } = await accountWith("v4", ["fedora-lab"]);
    await isard.ok(["list"]);
    const fault = sim.faults.neverEnd();
    isard.env.ISARD_HTTP_TIMEOUT = "3600";
    expect(await offered(isard, "start", "other")).toEqual(["fedora-lab"]);
    expect(fault.hits).toBeLessThanOrEqual(1);
  });

  test("never sign in, though a password is at hand", async () => {
    const { sim, isard } = await accountWith("v4", ["fedora-lab"]);
    expect(await offered(newComputer(sim.env), "start", "")).toEqual([]);
    await isard.ok(["list"]);
    sim.faults.revokeSessions();
    sim.requests.length = 0;
    await offered(isard, "start", "other");
    expect(sim.requests.filter(({ path }) => path.endsWith("/login"))).toEqual([]);
  });
});
