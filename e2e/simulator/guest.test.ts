import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { opensshComputer } from "../support/openssh";
import { lacks } from "../support/programs";
import { simulatorForTest } from "../support/simulator-for-test";

async function setUp(api = "v4") {
  const sim = await simulatorForTest({ api });
  return { sim, ...opensshComputer(sim) };
}

describe.skipIf(lacks("ssh", "scp", "sh", "ssh-keygen"))("the demo guest", () => {
  test("answers scripts as a real shell does", async () => {
    const { ssh, computer } = await setUp();
    const scripts = [
      `echo 'a  b' "c \\"d\\"" e\\ f 'it'\\''s' àéç 日本; false; echo $? && exit 3`,
      `x="1  2"; printf '[%s]' $x "$x" "$(echo in)" ""; false || echo no >&2; ! true`,
      `yes | head -n 2; seq 5 | wc -l; head -c 3; echo; cat`,
      `mkdir -p d/e && cd d && echo 1 >f && echo 2 >>f && cat <f && ls && mv f e && ls e; rm -r e; ls; cd ..; rm -r d`,
      `sh -c 'echo $0 $1 $#; exit 4' zero one; (exit $?); echo $?; { echo a >&2; } 2>&1 >/dev/null`,
      `for n in 1 2; do if [ $n = 1 ]; then echo one; else echo two; fi; done; while read l; do echo "<$l>"; done`,
      `seq 12 | grep ^1; seq 12 | grep -c '2$'; echo Ab | grep -qi aB && echo "a(" | grep -v "a(" || echo none`,
      `mkfifo -m 600 p; echo through >p & cat p; wait; rm p; ls 600 2>/dev/null || echo none`,
    ];
    for (const script of scripts) {
      const input = "first\nsecond\n";
      const { code, stdout, stderr } = await computer.spawn("sh", ["-c", script], { input }).done;
      expect(await ssh(["guest", script], input), script).toMatchObject({ code, stdout, stderr });
    }
  });

  test("a login shell reads its commands from the input", async () => {
    const { ssh } = await setUp();
    expect(await ssh(["guest", "/bin/sh -l"], "echo hi\nexit 2\n")).toMatchObject({ code: 2, stdout: "hi\n" });
  });

  test("reaches neither the programs nor the files of this computer", async () => {
    const { ssh, computer } = await setUp();
    const [secret, made] = ["secret", "made"].map((name) => join(computer.home, name));
    writeFileSync(secret, "secret");
    const result = await ssh([
      "guest",
      `cat '${secret}' ../../etc/passwd; echo x >'${made}'; '${process.execPath}' -v`,
    ]);
    expect(result).toMatchObject({ code: 127, stdout: "" });
    expect(existsSync(made)).toBe(false);
  });

  test.each(["v3", "v4"])("on %s, a terminal edits lines, and survives Ctrl+C and Ctrl+Z", async (api) => {
    const { start } = await setUp(api);
    const session = start("ssh", ["-tt", "guest"]);
    const type = (keys) => session.child.stdin.write(keys);
    await session.waitFor(/Demo shell.*isard@aula-d-informatica:~\$ $/s);
    type("echo caX\x7ffé; sleep 1000\r");
    await session.waitFor(/\ncafé\r\n$/);
    type("\x1a\x03");
    await session.waitFor(/\^C\r\n.*\$ $/);
    type("stty size; echo $?; cat; echo done\r");
    await session.waitFor(/24 80\r\n0\r\n$/);
    type("\x04");
    await session.waitFor(/\ndone\r\n.*\$ $/);
    type("exit 5\r");
    expect((await session.done).code).toBe(5);
  });

  test("keeps the files that scp brings", async () => {
    const { sim, start, computer, desktop } = await setUp();
    const bytes = randomBytes(3_000_000);
    writeFileSync(join(computer.home, "up"), bytes);
    expect((await start("scp", ["up", "guest:notes é"]).done).code).toBe(0);
    expect(sim.bastion.guests.demo(desktop.id).files.read("/home/isard/notes é").equals(bytes)).toBe(true);
    expect((await start("scp", ["-r", "guest:/home/isard", "copy"]).done).code).toBe(0);
    expect(readFileSync(join(computer.home, "copy", "notes é")).equals(bytes)).toBe(true);
  });

  test("outlives clients that vanish in the middle of their work", async () => {
    const { start, ssh } = await setUp();
    for (const args of [
      ["-tt", "guest"],
      ["guest", "yes"],
      ["guest", "echo; while true; do echo; done"],
      ["guest", "mkfifo p; echo; cat p"],
    ]) {
      const session = start("ssh", args);
      await once(session.child.stdout, "data");
      session.child.kill("SIGKILL");
      await session.done;
    }
    expect((await ssh(["guest", "ls"])).stdout).toBe("README.txt\np\n");
  });

  test("serves a page on port 80", async () => {
    const { ssh } = await setUp();
    expect((await ssh(["-W", "localhost:80", "guest"], "GET / HTTP/1.0\r\n\r\n")).stdout).toContain("port 80 of Aula");
  });
});
