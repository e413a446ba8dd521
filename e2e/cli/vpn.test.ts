import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { newLab } from "../support/lab";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";
import { startVpn } from "../support/vpn";

async function labOnVpn(api, options) {
  const lab = await newLab(api, options);
  const vpn = await startVpn(lab.sim, "lab");
  onTestFinished(() => vpn.close());
  Object.assign(lab.computer.env, vpn.env);
  return lab;
}

test("vpn config saves the file, says how to import it, and prints no key", async () => {
  const { isard, world } = await accountWith("v4");
  const { stdout, stderr } = await isard.ok(["vpn", "config", "--output", "my school.conf", "--debug"]);
  const { privateKey } = world.user(world.teacher.id).vpn;
  expect(readFileSync(join(isard.home, "my school.conf"), "utf8")).toContain(privateKey);
  expect(stdout).toMatch(/Rename it first.*(wg-quick up '|Import tunnel)/s);
  expect(stdout + stderr).not.toContain(privateKey);
});

test.skipIf(lacksSshd()).each(GENERATIONS)("exec, ssh and cp reach a real sshd through the VPN on %s", async (api) => {
  const { computer, guest, write } = await labOnVpn(api, { sshd: true });
  const result = await computer.run(["exec", "lab", "--debug", "--", "sh", "-c", "cat; echo oops >&2; exit 3"], {
    input: "hola",
  });
  expect(result).toMatchObject({ code: 3, stdout: "hola", stderr: expect.stringMatching(/First connection.*oops/s) });
  expect(result.stderr).not.toContain("pirineus");
  expect((await computer.ok(["ssh", "lab", "--", "echo", "up"])).stdout).toBe("up\n");
  await computer.ok(["cp", write("notes.txt", "notes"), "lab:"]);
  expect(readFileSync(join(guest.home, "notes.txt"), "utf8")).toBe("notes");
});

test("doctor says that the VPN is the way, and what needs OpenSSH says that it needs the bastion", async () => {
  const { computer } = await labOnVpn("v4");
  expectFailure(await computer.run(["ssh", "lab", "--", "-L", "8080:localhost:80"]), 1, /isard forward/);
  expectFailure(await computer.run(["ssh-config"]), 1, /bastion\) is off/);
  const { checks } = await computer.json(["doctor"]);
  expect(checks.filter(({ id }) => /bastion|vpn/.test(id))).toMatchObject([
    { status: "skipped", message: expect.stringContaining("It is off") },
    { status: "ok", message: expect.stringContaining('"lab" answers') },
  ]);
});
