import { execFileSync } from "node:child_process";
import { randomBytes, randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { opensshComputer } from "../support/openssh";
import { lacks } from "../support/programs";
import { call, GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";
import { lacksSshd, startSshd } from "../support/sshd";

const showBanners = ["-o", "LogLevel=INFO"];

async function setUp(options = {}, client = {}) {
  const sim = await simulatorForTest({ ...options, bastion: { cacheMs: 0, ...options.bastion } });
  return { sim, ...opensshComputer(sim, client) };
}

async function withSshd(options, sshdOptions = {}) {
  const parts = await setUp(options);
  const guest = await startSshd(sshdOptions);
  onTestFinished(() => guest.close());
  parts.sim.bastion.guests.use(guest);
  return { ...parts, guest };
}

describe.skipIf(lacks("ssh", "ssh-keygen"))("getting in", () => {
  test.each(["ed25519", "rsa", "ecdsa"])("a listed %s key gets in, behind options and bad lines", async (keyType) => {
    const { sim, ssh, target, publicKey } = await setUp({}, { keyType });
    const authorized_keys = ["not a key", `no-pty,command="true" ${publicKey}`];
    sim.world.targets.update(target.id, { ssh: { ...target.ssh, authorized_keys } });
    const result = await ssh([...showBanners, "guest", "whoami"]);
    expect(result).toMatchObject({ code: 0, stdout: "isard\n" });
    expect(result.stderr).toContain("You are using IsardVDI.");
  });

  test("each cause of a refusal has its banner", async () => {
    const { sim, ssh, target, desktop } = await setUp();
    const { targets, desktops } = sim.world;
    const refusedWith = async (banner, args = []) => {
      const { code, stderr } = await ssh([...showBanners, ...args, "guest", "true"]);
      expect(code).toBe(255);
      expect(stderr).toContain(banner);
      expect(stderr).toContain("Permission denied (publickey)");
    };
    await refusedWith("authentication failed.\n", ["-l", "root"]);
    await refusedWith("authentication failed\n", ["-l", randomUUID()]);
    desktops.update(desktop.id, { ip: null });
    await refusedWith("Desktop has no IP");
    desktops.update(desktop.id, { credentials: { username: "isard", password: "" } });
    await refusedWith("Desktop has no credentials");
    desktops.update(desktop.id, { state: "Shutting-down" });
    await refusedWith("Desktop not started");
    targets.update(target.id, { desktop_id: randomUUID() });
    await refusedWith("destkop not found");
    targets.update(target.id, { ssh: { ...target.ssh, authorized_keys: [] } });
    await refusedWith("key authentication failed");
    targets.update(target.id, { ssh: { ...target.ssh, enabled: false } });
    await refusedWith("SSH is not enabled");
  });

  test("a key added after a failed attempt goes unseen while the cache lasts", async () => {
    const { sim, ssh, target } = await setUp({ bastion: { cacheMs: 600_000 } });
    sim.world.targets.update(target.id, { ssh: { ...target.ssh, authorized_keys: [] } });
    expect((await ssh(["guest", "true"])).code).toBe(255);
    sim.world.targets.put(target);
    expect((await ssh([...showBanners, "guest", "true"])).stderr).toContain("key authentication failed");
  });

  test("the sixth wrong key ends the connection", async () => {
    const { ssh, computer } = await setUp();
    const keys = ["1", "2", "3", "4", "5", "6"];
    for (const key of keys)
      execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", join(computer.home, key)]);
    const offering = (names) => ssh([...names.flatMap((name) => ["-i", name]), "guest", "true"]);
    expect((await offering(keys.slice(1))).code).toBe(0);
    expect((await offering(keys)).stderr).toContain("too many authentication failures");
  });

  test("with the bastion off, an SSH client hears nothing while HTTPS works", async () => {
    const sim = await simulatorForTest();
    sim.world.settings.bastion.enabled = false;
    const socket = connect(sim.sshPort, "127.0.0.1").resume();
    await new Promise((resolve) => socket.write("SSH-2.0-test\r\n", resolve));
    expect((await call(sim, "/")).status).toBe(200);
    socket.end();
    await once(socket, "close");
    expect(socket.bytesRead).toBe(0);
    expect(sim.bastion.connections).toBe(0);
  });

  test.each([
    ["refused", /dial tcp 10\.\S+:22: connect: connection refused/],
    ["timeout", /i\/o timeout/],
    ["wrong-password", /unable to authenticate, attempted methods \[none password\]/],
    ["keys-only", /unable to authenticate, attempted methods \[none\]/],
  ])("a guest fault (%s) is told on stdout, after the login", async (kind, reason) => {
    const { sim, ssh } = await setUp({ separateSshPort: true });
    sim.bastion.guests.use(kind);
    const { code, stdout } = await ssh(["guest", "true"]);
    expect(stdout).toMatch(/^Error connecting to target host: /);
    expect(stdout).toMatch(reason);
    expect(code).toBe(1);
  });
});

describe.skipIf(lacks("ssh", "sftp", "ssh-keygen") || lacksSshd())("with a real sshd as the guest", () => {
  test("17 passes on input, its end, stderr and the exit status", async () => {
    const { ssh } = await withSshd({ api: "v4" });
    const result = await ssh(["guest", "cat; whoami >&2; exit 7"], "in\n");
    expect(result).toMatchObject({ code: 7, stdout: "in\n", stderr: "isard\n" });
  });

  test("16 closes the channel at the end of the input", async () => {
    const { ssh } = await withSshd({ api: "v3" });
    expect(await ssh(["guest", "cat >/dev/null; echo after"], "in\n")).toMatchObject({ code: 255, stdout: "" });
  });

  test("16 drops stderr, and an exit status that follows the guest's EOF", async () => {
    const { ssh } = await withSshd({ api: "v3" });
    const result = await ssh(["guest", "echo lost >&2; echo out; exec >&- 2>&-; read line; exit 7"]);
    expect(result).toMatchObject({ code: 255, stdout: "out\n", stderr: "" });
  });

  test("a folder is listed once", async () => {
    const { start, guest } = await withSshd({});
    guest.write("folder/only", "");
    expect((await start("sftp", ["-b", "-", "guest"], "@ls -1 folder\n").done).stdout).toBe("folder/only\n");
  });

  test("a wrong guest password is tried once", async () => {
    const { sim, ssh, guest, desktop } = await withSshd({});
    guest.setPassword("changed");
    expect((await ssh(["guest", "true"])).stdout).toContain("attempted methods [none password]");
    expect(sim.bastion.guests.logins).toEqual([{ desktop: desktop.name, accepted: false }]);
  });

  describe.each(GENERATIONS)("%s", (api) => {
    test("SFTP moves a file both ways, across new key exchanges", async () => {
      const { start, computer, guest } = await withSshd({ api }, { config: ["RekeyLimit 3M"] });
      const bytes = randomBytes(9_000_000);
      writeFileSync(join(computer.home, "up"), bytes);
      await start("sftp", ["-o", "RekeyLimit=2M", "-b", "-", "guest"], "put up\nget up down\n").done;
      expect(readFileSync(join(guest.home, "up")).equals(bytes)).toBe(true);
      expect(readFileSync(join(computer.home, "down")).equals(bytes)).toBe(true);
    });

    test("a forward reaches a port, and one to a closed port opens and closes with no error", async () => {
      const { start, ssh, guest } = await withSshd({ api });
      await start("ssh", ["-W", `127.0.0.1:${guest.port}`, "guest"]).waitFor("SSH-2.0-OpenSSH");
      const closed = await startSshd();
      await closed.close();
      expect(await ssh(["-W", `127.0.0.1:${closed.port}`, "guest"])).toMatchObject({ stdout: "", stderr: "" });
    });

    test("a terminal works, and ends when the desktop goes off", async () => {
      const { sim, start, desktop } = await withSshd({ api });
      const session = start("ssh", ["-tt", "guest", "tty; cat"]);
      await session.waitFor("/dev/pts/");
      sim.world.desktops.update(desktop.id, { state: "Stopped", ip: null, screen: null });
      expect((await session.done).code).toBe(255);
    });
  });
});
