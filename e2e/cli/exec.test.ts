import { randomBytes } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../support/account-with";
import { CLI } from "../support/environment";
import { externalBastion } from "../support/external-bastion";
import { newLab, withoutSsh } from "../support/lab";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

const sh = (script, ...flags) => ["exec", "lab", ...flags, "--", "sh", "-c", script];

describe.skipIf(lacksSshd()).each(GENERATIONS)("isard exec on %s, into a real sshd", (api) => {
  test("keeps three binary streams apart, and passes the exit code on", async () => {
    const { computer } = await newLab(api, { sshd: true });
    await computer.ok(["exec", "lab", "--", "true"]);
    const input = randomBytes(6_000_000);
    const script = "cat >copy; cat copy; base64 copy | head -c 3000000 >&2; exit 42";
    const { code, bytes, stderr } = await computer.run(sh(script), { input, env: withoutSsh() });
    expect(code).toBe(42);
    expect(bytes.equals(input)).toBe(true);
    expect(stderr).toHaveLength(3_000_000);
    expect(input.toString("base64").startsWith(stderr.replaceAll("\n", ""))).toBe(true);
  });

  test("input from /dev/null ends at once, and another device's arrives", async () => {
    const { computer } = await newLab(api, { sshd: true });
    const bytesFrom = async (device) => {
      const script = `"$0" "$1" exec lab -- head -c 5 <${device}`;
      const { code, bytes } = await computer.spawn("sh", ["-c", script, process.execPath, CLI]).done;
      return [code, bytes.length];
    };
    expect(await bytesFrom("/dev/null")).toEqual([0, 0]);
    expect(await bytesFrom("/dev/zero")).toEqual([0, 5]);
  });

  test("a slow reader loses nothing", async () => {
    const { computer } = await newLab(api, { sshd: true });
    const running = computer.start(sh("head -c 5000000 /dev/zero; echo written >&2"));
    running.child.stdout.on("data", () => {
      running.child.stdout.pause();
      setTimeout(() => running.child.stdout.resume(), 10);
    });
    const { code, bytes } = await running.done;
    expect([code, bytes.length]).toEqual([0, 5_000_000]);
  });

  test("each argument arrives as it was given", async () => {
    const { computer } = await newLab(api, { sshd: true });
    const words = ["a b", "", "it's", '"q"', "$HOME", "`id`", "*", "a\nb", "\\", "é;&|", "--json", "~", "!x", "A=b"];
    const { stdout } = await computer.ok(["exec", "lab", "--", "printf", "%s\\0", ...words]);
    expect(stdout.split("\0").slice(0, -1)).toEqual(words);
  });

  test("a conversation flows both ways, and an open stdin holds nothing up", async () => {
    const { computer } = await newLab(api, { sshd: true });
    const running = computer.start(sh('printf 0123456789abcdef; read answer; echo "got $answer"'), { input: null });
    await running.waitFor("0123456789abcdef");
    running.child.stdin.write("yes\n");
    expect(await running.done).toMatchObject({ code: 0, stdout: "0123456789abcdefgot yes\n" });
  });

  test("exit codes are a shell's, and the bastion's words from a guest are the guest's", async () => {
    const { computer } = await newLab(api, { sshd: true });
    expect((await computer.run(["exec", "lab", "--", "no-such-program"])).code).toBe(127);
    expect((await computer.run(sh("kill -KILL $$"))).code).toBe(137);
    const words = "Error connecting to target host: connection refused";
    expect(await computer.run(sh(`echo ${words}; exit 1`))).toMatchObject({
      code: 1,
      stdout: `${words}\n`,
      stderr: "",
    });
  });

  test("Ctrl-C and --timeout end the guest's command", async () => {
    const { computer, guest } = await newLab(api, { sshd: true });
    const running = computer.start(sh("trap 'touch ended; exit' TERM; echo begun; sleep 100 & wait"));
    await running.waitFor("begun");
    running.child.kill("SIGINT");
    expect((await running.done).code).toBe(130);
    await expect.poll(() => existsSync(join(guest.home, "ended"))).toBe(true);
    expect((await computer.run(sh("sleep 100", "--timeout", "1"))).code).toBe(124);
  });
});

test.skipIf(lacksSshd())("on 16, a guest without a POSIX shell still runs the command, once", async () => {
  const { computer, addGuest, desktop } = await newLab("v3");
  const guest = await addGuest(desktop.id, { config: ["ForceCommand ./other-shell"] });
  const shell = '#!/bin/sh\ncase "$SSH_ORIGINAL_COMMAND" in sh\\ *) exit 1;; esac\necho "$SSH_ORIGINAL_COMMAND" >>ran';
  chmodSync(guest.write("other-shell", shell), 0o755);
  const { stderr } = await computer.run(["exec", "lab", "--", "dir"]);
  if (!externalBastion("v3")) expect(stderr).toContain("its exit code did not arrive");
  expect(readFileSync(join(guest.home, "ran"), "utf8")).toBe("dir\n");
});

describe.each(GENERATIONS)("several desktops on %s", (api) => {
  test("exec marks each line, goes on past a failure, and starts nothing unasked", async () => {
    const { sim, computer } = await newLab(api);
    sim.world.addDesktop({ name: "lab 2", state: "Started" });
    sim.world.addDesktop({ name: "lab off" });
    const script = ["--", "sh", "-c", "cat; echo bad >&2; printf end"];
    const { code, stdout, stderr } = await computer.run(["exec", "lab*", "--stdin", ...script], {
      input: "\x1b[2Jin\n",
    });
    expect(code).toBe(1);
    expect(stdout).not.toContain("\x1b");
    expect(stdout).toMatch(/^lab 2 {3}\| .*in$/m);
    expect(stdout).toMatch(/^lab {5}\| end$/m);
    expect(stderr).toMatch(/^lab 2 {3}\| bad$/m);
    // The stopped desktop is named before the others have run, and again at the end.
    expect(stderr).toMatch(/warning: lab off: "lab off" is not running.*\| bad/s);
    expect(stderr).toMatch(/1 of 3 failed\.\nlab off: "lab off" is not running/);

    const all = await computer.run(["exec", "--all", "--start", "--json", "--", "sh", "-c", "echo out; exit 2"]);
    expect(all.code).toBe(1);
    expect(JSON.parse(all.stdout)).toMatchObject(
      Array(3).fill({ ok: false, exitCode: 2, stdout: "out\n", error: null }),
    );
  });

  test("a class gets a file, and its results come back in a folder per student", async () => {
    const { sim, computer, write, read } = await newLab(api);
    const { group } = sim.world.addClass("1A", 3);
    sim.world.addDeployment({ name: "exam", allowed: { groups: [group.id] } });
    write("task.txt", "solve it");
    const handed = await computer.json(["cp", "task.txt", ":exam/", "--deployment", "exam", "--start"]);
    expect(handed).toMatchObject(Array(3).fill({ ok: true, files: 1, bytes: 8 }));

    const [{ student }] = handed;
    await computer.ok(["exec", "--deployment", "exam", "--student", student, "--", "sh", "-c", "echo 42 >exam/answer"]);
    const collected = await computer.run(["cp", ":exam/answer", "results", "--deployment", "exam"]);
    expect(collected).toMatchObject({ code: 1, stderr: expect.stringContaining("2 of 3 failed") });
    expect(readdirSync(join(computer.home, "results"))).toEqual([student]);
    expect(read(`results/${student}/answer`)).toBe("42\n");
  });
});

test("exec refuses a typo, a missing command and a stray --student", async () => {
  const { sim, computer } = await newLab("v4", { desktop: { name: "laboratory" } });
  expectFailure(
    await computer.run(["exec", "laboratroy", "--", "true"]),
    1,
    /No desktop is named (exactly )?"laboratroy"/,
  );
  expect((await computer.run(["exec", "laboratory", "ls"])).code).toBe(2);
  expect((await computer.run(["exec", "--student", "x", "--", "true"])).code).toBe(2);
  expect(sim.bastion.connections).toBe(0);
});

test("on 16, an API key reaches the guest with no login beside it, and is kept", async () => {
  const { sim, computer } = await newLab("v3");
  await computer.ok(["login", "--api-key", "--yes"]);
  sim.auth.revoke("teacher");
  const env = { ISARD_USERNAME: "", ISARD_PASSWORD: "" };
  expect((await computer.ok(["exec", "lab", "--", "echo", "in"], { env })).stdout).toBe("in\n");
  expect((await computer.ok(["whoami"], { env })).stdout).toContain("API key");
});
