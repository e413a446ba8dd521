import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../support/account-with";
import { KEYS } from "../support/cli";
import { externalBastion } from "../support/external-bastion";
import { newLab, withoutSsh } from "../support/lab";
import { lacks } from "../support/programs";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

const OTHERS = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIAABAgMEBQYHCAkKCwwNDg8QERITFBUWFxgZGhscHR4f teacher";

describe.skipIf(lacks("ssh", "ssh-keygen", "script")).each(GENERATIONS)("isard ssh on %s", (api) => {
  test.skipIf(lacksSshd())("starts the desktop, makes a key, and keeps what others put on the target", async () => {
    const { sim, computer, keys, read } = await newLab(api, { sshd: true, desktop: { state: "Stopped" } });
    const { id, http } = sim.world.target("lab");
    sim.world.users.update(sim.world.teacher.id, { maySetBastionDomains: true });
    const shared = { domains: ["web.example.org"], http: { ...http, enabled: true, http_port: 3000 } };
    sim.world.targets.update(id, { ...shared, ssh: { enabled: false, port: 22, authorized_keys: [OTHERS, "junk"] } });

    const first = await computer.ok(["ssh", "lab", "--", "echo", "hello"]);
    expect(first.stdout).toBe("hello\n");
    expect(first.stderr).toContain("Made a new SSH key");
    expect(first.stderr).not.toContain("You are using IsardVDI");
    expect(keys()).toEqual([OTHERS, "junk", read(".ssh/id_ed25519.pub").trim()]);
    expect(sim.world.target("lab")).toMatchObject(shared);
    expect(statSync(join(computer.home, ".ssh/id_ed25519")).mode & 0o777).toBe(0o600);

    sim.requests.length = 0;
    expect((await computer.run(["ssh", "lab", "--", "exit", "7"])).code).toBe(7);
    expect(sim.requests.filter(({ method }) => method === "PUT")).toEqual([]);
    const piped = await computer.run(["ssh", "lab"], { input: "echo from a script\nexit 3\n" });
    expect(piped).toMatchObject({ code: 3, stdout: "from a script\n" });
  });

  test("--dry-run prints a command that a shell can run, and does not connect", async () => {
    const { sim, computer } = await newLab(api, { separateSshPort: true, bastion: { losesExitStatus: false } });
    const { stdout } = await computer.ok(["ssh", "lab", "--dry-run", "--", "echo by hand; cat"]);
    expect(stdout).toContain(`-p ${sim.sshPort} `);
    expect(stdout).toContain(`${sim.world.target("lab").id}@`);
    expect(sim.bastion.connections).toBe(0);
    await computer.spawn("sh", ["-c", `exec ${stdout}`], { input: null }).waitFor("by hand");
    // The embedded client takes the host key that OpenSSH wrote.
    expect((await computer.ok(["exec", "lab", "--", "true"])).stderr).not.toContain("First connection");
  });

  test("asks about the credentials once, half masked, and runs OpenSSH on the terminal", async () => {
    const { computer } = await newLab(api, { bastion: { losesExitStatus: false } });
    const first = computer.terminal(["ssh", "lab"]);
    await first.waitFor("this account?");
    expect(first.screen()).toMatch(/user: isard\s+password: pi\*{4}us/);
    first.type(`y${KEYS.enter}`);
    await first.waitFor("Demo shell");
    first.type(`exit 5${KEYS.enter}`);
    expect((await first.done).code).toBe(5);

    const second = computer.terminal(["ssh", "lab"]);
    await second.waitFor("Demo shell");
    second.type(`exit 255${KEYS.enter}`);
    await second.done;
    // 255 is ssh's own failure, after which the credentials are in doubt.
    await computer.terminal(["ssh", "lab"]).waitFor("this account?");
  });

  test("--password restarts the desktop with new credentials, also under --dry-run, for an exact name only", async () => {
    const { sim, computer } = await newLab(api);
    expectFailure(
      await computer.run(["ssh", "la", "--password", "p#1 $x", "--dry-run"]),
      1,
      /No desktop is named exactly "la"/,
    );
    expect(sim.world.desktop("lab").credentials.password).toBe("pirineus");

    const { stdout, stderr } = await computer.ok(["ssh", "lab", "--password", "p#1 $x", "--dry-run", "--debug"]);
    expect(sim.world.desktop("lab")).toMatchObject({
      state: "Started",
      credentials: { username: "user", password: "p#1 $x" },
    });
    expect(stdout + stderr).not.toContain("p#1");
  });

  test.skipIf(lacksSshd())("without ssh, the embedded client gives a terminal that follows the window", async () => {
    const { computer } = await newLab(api, { sshd: true });
    const session = computer.terminal(["ssh", "lab", "--no-input"], { env: withoutSsh(), columns: 91, rows: 27 });
    await session.waitFor(/\$ $/);
    session.type(`stty size${KEYS.enter}`);
    await session.waitFor("27 91");

    const [cli] = readFileSync(`/proc/${session.child.pid}/task/${session.child.pid}/children`, "utf8").split(" ");
    session.type(`until [ "$(stty size)" = "40 120" ]; do sleep 0.1; done; echo resized-$((6*7))${KEYS.enter}`);
    execFileSync("stty", ["-F", `/proc/${cli}/fd/0`, "cols", "120", "rows", "40"]);
    await session.waitFor("resized-42");
    session.type(`exit 9${KEYS.enter}`);
    // The real bastion of 16 loses the status only now and then.
    expect(api === "v4" ? [9] : externalBastion(api) ? [0, 9] : [0]).toContain((await session.done).code);
  });
});

describe.skipIf(lacks("ssh", "ssh-keygen", "ssh-agent", "ssh-add", "script"))("keys", () => {
  const base64s = (lines) => lines.map((line) => line.split(" ")[1]);

  test("--identity, then id_ed25519, then id_rsa, whatever a stale .pub says", async () => {
    const { computer, keys, keygen, write, read } = await newLab("v4");
    const connect = (...flags) => computer.ok(["exec", "lab", ...flags, "--", "true"]);
    const rsa = keygen(".ssh/id_rsa", "-t", "rsa", "-b", "2048", "-m", "PEM");
    await connect();
    const ed25519 = keygen(".ssh/id_ed25519");
    write(".ssh/id_ed25519.pub", OTHERS);
    await connect();
    const named = keygen("my keys/ecdsa", "-t", "ecdsa");
    write("my keys/ecdsa", Buffer.from(`\ufeff${read("my keys/ecdsa").replaceAll("\n", "\r\n")}`, "utf16le"));
    await connect("-i", "~/my keys/ecdsa.pub");
    expect(base64s(keys())).toEqual([rsa, ed25519, named]);

    write("notes", "not a key");
    expect((await computer.run(["ssh", "lab", "-i", "notes"])).stderr).toContain("is not an SSH key");
    expect((await computer.run(["ssh", "lab", "-i", "nowhere"])).stderr).toContain("There is no file");
  });

  test("a lone id_ed25519.pub is not overwritten", async () => {
    const { computer, write, read } = await newLab("v4");
    write(".ssh/id_ed25519.pub", OTHERS);
    await computer.ok(["exec", "lab", "--", "true"]);
    expect(read(".ssh/id_ed25519.pub")).toBe(OTHERS);
    expect(existsSync(join(computer.home, ".ssh/id_ed25519"))).toBe(false);
  });

  test("a passphrase is asked once for many desktops, once with OpenSSH, and never with an agent", async () => {
    const { sim, computer, keygen, write } = await newLab("v4");
    sim.world.addDesktop({ name: "other", state: "Started" });
    keygen(".ssh/id_ed25519", "-N", "open sesame", "-a", "1");
    expect((await computer.run(["exec", "lab", "--", "true"])).stderr).toContain("has a passphrase");

    const many = computer.terminal(["exec", "--all", "--", "true"]);
    await many.waitFor("Passphrase for");
    many.type(`wrong${KEYS.enter}`);
    await many.waitFor("That was not it");
    many.type(`open sesame${KEYS.enter}`);
    await many.waitFor("Done on 2 desktops");

    const askpass = {
      SSH_ASKPASS: write("askpass", "#!/bin/sh\necho open sesame", 0o755),
      SSH_ASKPASS_REQUIRE: "force",
    };
    expect((await computer.ok(["ssh", "lab", "--", "echo", "in"], { env: askpass })).stdout).toBe("in\n");

    const env = { SSH_AUTH_SOCK: join(computer.home, "agent") };
    await computer.spawn("ssh-agent", ["-D", "-a", env.SSH_AUTH_SOCK]).waitFor("pid");
    keygen("unrelated");
    await computer.spawn("ssh-add", ["unrelated", ".ssh/id_ed25519"], { env: { ...env, ...askpass } }).done;
    await computer.ok(["exec", "lab", "--", "true"], { env });
    expect(sim.bastion.refusals).toEqual([]);
  });

  test.skipIf(externalBastion("v4"))("a changed host key stops everything until it is forgotten", async () => {
    const { sim, computer } = await newLab("v4");
    expect((await computer.ok(["exec", "lab", "--", "true"])).stderr).toMatch(/host key is SHA256:/);
    sim.bastion.replaceHostKey();
    const logins = sim.bastion.guests.logins.length;
    for (const command of ["ssh", "exec"]) {
      const refused = await computer.run([command, "lab", "--", "true"]);
      expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("shows another host key") });
    }
    expect(sim.bastion.guests.logins).toHaveLength(logins);
    await computer.ok(["ssh-key", "forget-host"]);
    await computer.ok(["ssh", "lab", "--", "true"]);
  });

  test.each(GENERATIONS)("withdraw takes only this computer's keys away, on %s", async (api) => {
    const { sim, computer, keys, keygen } = await newLab(api);
    const { id, ssh } = sim.world.target("lab");
    sim.world.users.update(sim.world.teacher.id, { maySetBastionDomains: true });
    sim.world.targets.update(id, { domains: ["web.example.org"], ssh: { ...ssh, authorized_keys: [OTHERS] } });
    keygen("second");
    await computer.ok(["ssh", "lab", "--dry-run"]);
    await computer.ok(["ssh", "lab", "--dry-run", "-i", "second"]);
    expect(keys()).toHaveLength(3);
    expect(await computer.json(["ssh-key", "withdraw"])).toEqual({ desktops: 1, profile: false });
    expect(sim.world.target("lab")).toMatchObject({ domains: ["web.example.org"], ssh: { authorized_keys: [OTHERS] } });
  });

  test("the profile key of 17 is replaced only with consent, and 16 has none", async () => {
    const { computer, keygen } = await newLab("v4");
    const profile = async () => (await computer.json(["ssh-key", "show"])).profile;
    keygen("laptop");
    await computer.ok(["ssh-key", "publish", "-i", "laptop"]);
    expectFailure(await computer.run(["ssh-key", "publish"]), 2, /needs your confirmation/);
    expect(await profile()).toBe("other");
    await computer.ok(["ssh-key", "publish", "--yes"]);
    expect(await profile()).toBe("this");
    expect(await computer.json(["ssh-key", "withdraw"])).toMatchObject({ profile: true });
    expect(await profile()).toBe("none");

    const old = await newLab("v3");
    expect((await old.computer.run(["ssh-key", "publish"])).stderr).toContain("has no SSH key in the profile");
  });
});

test.skipIf(lacks("script") || lacksSshd())("a No to the credentials saves new ones", async () => {
  const { sim, computer } = await newLab("v4", { sshd: { username: "alumne", password: "secret pw" } });
  const session = computer.terminal(["ssh", "lab", "--", "whoami"]);
  await session.waitFor("this account?");
  session.type(`n${KEYS.enter}`);
  await session.waitFor("User in the guest");
  session.type(`alumne${KEYS.enter}`);
  await session.waitFor("Password of alumne");
  session.type(`secret pw${KEYS.enter}`);
  expect((await session.done).code).toBe(0);
  expect(session.screen()).toMatch(/alumne\s*$/);
  expect(sim.world.desktop("lab").credentials).toEqual({ username: "alumne", password: "secret pw" });
});

test("options for ssh need the real one, and those that the bastion drops get a warning", async () => {
  const { computer } = await newLab("v4");
  const { code, stderr } = await computer.run(["ssh", "lab", "--", "-R", "80:localhost:80"], { env: withoutSsh() });
  expect(code).toBe(1);
  expect(stderr).toMatch(/does not carry -R[\s\S]*needs the OpenSSH client/);
});
