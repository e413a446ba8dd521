import { existsSync, lstatSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { newLab } from "../support/lab";
import { lacks } from "../support/programs";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

/** As an editor starts it: with nothing of the shell's environment that names the server or the account. */
const BARE = { ISARD_URL: undefined, ISARD_USERNAME: undefined, ISARD_PASSWORD: undefined };

/** OpenSSH finds the user's configuration by the password file, not by HOME. */
const openssh = ({ computer }, program, args, input = null) =>
  computer.spawn(program, ["-F", ".ssh/config", ...args], { env: BARE, input }).done;

describe.skipIf(lacks("ssh", "scp", "sftp", "rsync") || lacksSshd())("the installed hosts", () => {
  test.each(GENERATIONS)("serve terminals, sftp and scp on %s", async (api) => {
    const lab = await newLab(api, { sshd: true, desktop: { name: "Aula d'Informàtica 50%" } });
    const host = "isard.aula-d-informatica-50";
    expect((await lab.computer.ok(["ssh-config", "--install"])).stdout).toBe(`${host}\n`);
    lab.write("up", "by sftp");
    const sftp = await openssh(lab, "sftp", ["-b", "-", host], "put up\nget up down\n");
    expect(sftp).toMatchObject({ code: 0, stderr: "" });
    expect(lab.read("down")).toBe("by sftp");
    await openssh(lab, "scp", [`${host}:up`, "by-scp"]);
    expect(lab.read("by-scp")).toBe("by sftp");

    const terminal = lab.computer.spawn("ssh", ["-F", ".ssh/config", "-tt", host], { env: BARE, input: null });
    terminal.child.stdin.write("echo $((6*7))-$(tty)\n");
    await terminal.waitFor("42-/dev/pts/");
  });

  test("serve commands, pipes and rsync on 17", async () => {
    const lab = await newLab("v4", { sshd: true });
    await lab.computer.ok(["ssh-config", "--install"]);
    const command = await openssh(lab, "ssh", ["isard.lab", "tr a-z A-Z; echo err >&2; exit 4"], "piped");
    expect(command).toMatchObject({ code: 4, stdout: "PIPED", stderr: "err\n" });

    lab.write("src/deep/file", "by rsync");
    const rsync = lab.computer.spawn("rsync", ["-rt", "-e", "ssh -F .ssh/config", "src/", "isard.lab:src/"], {
      env: BARE,
    });
    expect(await rsync.done).toMatchObject({ code: 0, stderr: "" });
    expect(readFileSync(join(lab.guest.home, "src/deep/file"), "utf8")).toBe("by rsync");
  });
});

describe.skipIf(lacks("ssh"))("isard ssh-config", () => {
  test("a connection starts a stopped desktop only if that was asked for", async () => {
    const lab = await newLab("v4", { desktop: { state: "Stopped" } });
    await lab.computer.ok(["ssh-config", "--install"]);
    const refused = await openssh(lab, "ssh", ["isard.lab", "true"]);
    expect(refused).toMatchObject({ code: 255, stderr: expect.stringContaining('"lab" is not running') });
    expect(lab.sim.world.desktop("lab").state).toBe("Stopped");

    await lab.computer.ok(["ssh-config", "--install", "--start"]);
    expect(await openssh(lab, "ssh", ["isard.lab", "echo up"])).toMatchObject({ code: 0, stdout: "up\n" });
  });

  test("an ended session neither stops ssh nor signs in again", async () => {
    const lab = await newLab("v4");
    await lab.computer.ok(["ssh-config", "--install"]);
    lab.sim.faults.revokeSessions();
    lab.sim.requests.length = 0;
    const withPassword = lab.computer.spawn("ssh", ["-F", ".ssh/config", "isard.lab", "echo in"]);
    expect(await withPassword.done).toMatchObject({
      stdout: "in\n",
      stderr: expect.stringContaining("without checking"),
    });
    expect(lab.sim.requests.filter(({ path }) => path.includes("/login"))).toEqual([]);
  });

  test("the user's file gains one line and loses it again, byte for byte, and stays a link", async () => {
    const { computer, write } = await newLab("v4");
    const own = Buffer.from("# caf\xe9\r\nHost work\r\n  User me", "latin1");
    const real = write("dotfiles/config", own, 0o600);
    mkdirSync(join(computer.home, ".ssh"));
    symlinkSync(real, join(computer.home, ".ssh/config"));
    for (const _ of [1, 2]) await computer.ok(["ssh-config", "--install"]);
    expect(readFileSync(real)).toEqual(
      Buffer.concat([Buffer.from(`Include "${computer.configDir}/ssh_config"\r\n`), own]),
    );
    expect((await openssh({ computer }, "ssh", ["-G", "work"])).stdout).toMatch(/^user me$/m);

    await computer.ok(["ssh-config", "--remove"]);
    expect(readFileSync(real)).toEqual(own);
    expect(lstatSync(join(computer.home, ".ssh/config")).isSymbolicLink()).toBe(true);
    expect(existsSync(join(computer.configDir, "ssh_config"))).toBe(false);
  });

  test("no name becomes a directive, and odd folders work", async () => {
    const lab = await newLab("v4");
    lab.sim.world.addDesktop({ name: "x *\n  LocalCommand touch owned\nHost *" });
    const env = { ISARD_CONFIG_DIR: join(lab.computer.home, "100% [it's] $here") };
    const printed = await lab.computer.ok(["ssh-config"], { env });
    expect(printed.stdout.match(/^Host .*/gm)).toEqual([
      "Host isard.lab",
      "Host isard.x-localcommand-touch-owned-host",
    ]);
    expect(lab.keys()).toEqual([]);
    await lab.computer.ok(["ssh-config", "--install"], { env });
    expect(await openssh(lab, "ssh", ["isard.lab", "echo in"])).toMatchObject({ stdout: "in\n", stderr: "" });
  });

  test("code opens the guest's folder on a host that works", async () => {
    const lab = await newLab("v4", { desktop: { state: "Stopped" } });
    const { computer, write, read } = lab;
    write("bin/code", '#!/bin/sh\necho "$@" >"$HOME/opened"', 0o755);
    const env = { PATH: `${computer.home}/bin:${computer.env.PATH}` };
    expect((await computer.run(["code", "lab", "nothing"], { env })).stderr).toContain("no file at lab:nothing");
    await computer.ok(["exec", "lab", "--", "mkdir", "my web"]);
    await computer.ok(["code", "lab", "~/my web"], { env });
    await expect
      .poll(() => read("opened"))
      .toBe("--folder-uri vscode-remote://ssh-remote+isard.lab/home/isard/my%20web\n");
    expect((await openssh(lab, "ssh", ["isard.lab", "true"])).code).toBe(0);
  });
});
