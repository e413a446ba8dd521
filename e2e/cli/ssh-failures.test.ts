import { describe, expect, test } from "vitest";
import { externalBastion } from "../support/external-bastion";
import { newLab } from "../support/lab";
import { GENERATIONS } from "../support/simulator";

/** The error of a command that must fail, and print nothing as if it came from the guest. */
async function failure({ computer }, args = ["exec", "lab", "--json", "--", "true"]) {
  const { code, stdout, stderr } = await computer.run(args);
  expect(stdout).toBe("");
  return { exit: code, code: JSON.parse(stderr.trim().split("\n").at(-1)).error.code };
}

describe.each(GENERATIONS)("SSH failures on %s", (api) => {
  test("what the API shows is said before the desktop is started", async () => {
    const lab = await newLab(api, { desktop: { state: "Stopped" } });
    const { world } = lab.sim;
    const noStart = ["exec", "lab", "--no-start", "--json", "--", "true"];
    expect(await failure(lab, noStart)).toEqual({ exit: 1, code: "ssh-desktop-not-running" });

    const { hardware } = lab.desktop;
    world.desktops.update(lab.desktop.id, { hardware: { ...hardware, interfaces: hardware.interfaces.slice(0, 1) } });
    expect(await failure(lab)).toEqual({ exit: 1, code: "ssh-no-network" });

    world.settings.bastion.enabled = false;
    expect(await failure(lab, ["ssh", "lab", "--json"])).toEqual({ exit: 1, code: "bastion-not-allowed" });
    expect(world.desktop("lab").state).toBe("Stopped");
  });

  test("a guest that is not listening yet is waited for, with progress", async () => {
    const { sim, computer } = await newLab(api);
    sim.bastion.guests.use("refused");
    const running = computer.start(["exec", "lab", "--", "echo", "up"]);
    await running.waitFor("Waiting for the SSH server");
    sim.bastion.guests.use("demo");
    expect(await running.done).toMatchObject({ code: 0, stdout: "up\n" });
  });

  test("a wrong guest password is tried once", async () => {
    const lab = await newLab(api);
    lab.sim.bastion.guests.use("wrong-password");
    expect(await failure(lab)).toEqual({ exit: 1, code: "ssh-password-refused" });
    expect(lab.sim.bastion.guests.dials).toBe(1);
  });
});

test.each([
  ["keys-only", ["ssh", "lab"], 1, "ssh-password-login-off"],
  ["wrong-password", ["cp", "lab:a", "b"], 1, "ssh-password-refused"],
  ["wrong-password", ["forward", "lab", "0:80"], 1, "ssh-password-refused"],
  ["refused", ["ssh", "lab", "--timeout", "0"], 124, "ssh-guest-not-listening"],
  // Nothing on loopback can time out.
  ...(externalBastion("v4") ? [] : [["timeout", ["cp", "lab:a", "b", "--timeout", "0"], 124, "ssh-guest-unreachable"]]),
])("a guest that is %s fails %j with its own error", async (guest, args, exit, code) => {
  const lab = await newLab("v4");
  lab.sim.bastion.guests.use(guest);
  expect(await failure(lab, [...args, "--json"])).toEqual({ exit, code });
});

test("a key that the bastion's cache does not have yet is waited for", async () => {
  const { sim, computer, keygen } = await newLab("v4", { bastion: { cacheMs: 600_000 } });
  await computer.ok(["exec", "lab", "--", "true"]);
  keygen("second");
  const running = computer.start(["exec", "lab", "-i", "second", "--", "echo", "in"]);
  await running.waitFor("Waiting for the bastion");
  if (!externalBastion("v4")) expect(sim.bastion.refusals[0]).toMatch(/^key authentication failed/);
  sim.bastion.rows.clear();
  expect(await running.done).toMatchObject({ code: 0, stdout: "in\n" });
});

test("a refusal that outlasts the cache is reported by its banner", async () => {
  const lab = await newLab("v4", { desktop: { credentials: { username: "", password: "" } } });
  expect(await failure(lab)).toEqual({ exit: 1, code: "ssh-no-credentials" });
});

test("a server cannot smuggle an ssh option in as the bastion's name", async () => {
  const lab = await newLab("v4");
  lab.sim.world.settings.bastion.domain = "-oProxyCommand=echo";
  expect(await failure(lab, ["ssh", "lab", "--json"])).toEqual({ exit: 1, code: "ssh-bastion-address-invalid" });
});

test.each(GENERATIONS)("a connection that drops under a command is no success, on %s", async (api) => {
  const { sim, computer } = await newLab(api);
  const running = computer.start(["exec", "lab", "--", "sh", "-c", "echo begun; cat"], { input: null });
  await running.waitFor("begun");
  sim.dropConnections();
  expect(await running.done).toMatchObject({ code: 1, stderr: expect.stringContaining("was lost") });
});
