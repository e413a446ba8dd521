import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../support/account-with";
import { KEYS } from "../support/cli";
import { newLab } from "../support/lab";
import { lacksTerminal } from "../support/programs";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

/** A stand-in for `sudo -S -p PROMPT -- COMMAND`. It asks up to three times for the password in ~/wanted, if that exists. */
const SUDO = `#!/bin/sh
{ echo "$@"; env; } >~/seen
[ -e ~/forbidden ] && { echo "isard may not run $*" >&2; exit 1; }
prompt=$(echo "$3" | sed s/%%/%/); shift 4
[ -e ~/wanted ] || exec "$@"
for try in 1 2 3; do
  stty -echo 2>/dev/null; printf %s "$prompt" >&2
  IFS= read -r typed || exit 1
  stty echo 2>/dev/null; echo "$typed" >>~/tries
  [ "$typed" = "$(cat ~/wanted)" ] && exec "$@"
done
exit 1`;

async function labWithSudo(api) {
  const lab = await newLab(api, { sshd: true });
  const { guest } = lab;
  chmodSync(guest.write("bin/sudo", SUDO), 0o755);
  guest.write(".bashrc", "PATH=~/bin:$PATH");
  return { ...lab, inGuest: (name) => readFileSync(join(guest.home, name), "utf8") };
}

describe.skipIf(lacksSshd()).each(GENERATIONS)("isard exec --sudo and --tty on %s", (api) => {
  test("the password goes to sudo when it asks, once, and to nothing else", async () => {
    const { computer, guest, inGuest } = await labWithSudo(api);
    await computer.ok(["exec", "lab", "--", "true"]);
    const args = ["exec", "lab", "--sudo", "--", "sh", "-c", "cat; echo err >&2; exit 3"];
    const run = () => computer.run(args, { input: "one\ntwo\n" });
    const ran = { code: 3, stdout: "one\ntwo\n", stderr: "err\n" };
    expect(await run()).toMatchObject(ran);
    expect(existsSync(join(guest.home, "tries"))).toBe(false);

    guest.write("wanted", "pirineus");
    expect(await run()).toMatchObject(ran);
    expect(inGuest("seen")).not.toContain("pirineus");

    guest.write("wanted", "root's");
    expectFailure(await run(), 1, /sudo in "lab" refused the guest password/);
    expect(inGuest("tries")).toBe("pirineus\npirineus\n");

    guest.write("forbidden", "");
    expectFailure(await run(), 1, /sudo did not run the command in "lab": isard may not run/);
  });

  test.skipIf(lacksTerminal())("--tty gives a terminal, Ctrl-C and the exit code, also under sudo", async () => {
    const { computer, guest } = await labWithSudo(api);
    guest.write("wanted", "pirineus");
    const script = 'trap "exit 7" INT; stty size; read answer; echo "got $answer"; read more';
    const args = ["exec", "lab", "--tty", "--sudo", "--", "sh", "-c", script];
    const session = computer.terminal(args, { columns: 91, rows: 27 });
    await session.waitFor("27 91");
    session.type(`yes${KEYS.enter}`);
    await session.waitFor("got yes");
    session.type(KEYS.interrupt);
    expect((await session.done).code).toBe(7);
    expect(session.screen()).not.toContain("pirineus");

    guest.write("wanted", "root's");
    expectFailure(await computer.run(args), 1, /refused the guest password/);
  });
});

test.each(GENERATIONS)("--sudo runs on a class, and --tty is refused for one, on %s", async (api) => {
  const { sim, computer } = await newLab(api);
  const { group } = sim.world.addClass("1A", 2);
  sim.world.addDeployment({ name: "exam", allowed: { groups: [group.id] } });
  const exec = ["exec", "--deployment", "exam", "--start"];
  expectFailure(await computer.run([...exec, "--tty", "--", "true"]), 2, /only one desktop/);
  expect(await computer.json([...exec, "--sudo", "--json", "--", "sh", "-c", "cat; echo in"])).toMatchObject(
    Array(2).fill({ ok: true, stdout: "in\n", stderr: "" }),
  );
});
