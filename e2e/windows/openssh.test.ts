import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { SshIdentities } from "../../src/main/services/guests/ssh/keys/identities";
import { HostsFile } from "../../src/main/services/guests/ssh/openssh/hosts-file";
import { includePath, proxyValue } from "../../src/main/services/guests/ssh/openssh/settings";
import { Storage } from "../../src/main/system/storage";
import { newLab } from "../support/lab";
import { lacks } from "../support/programs";
import { scratchFolder } from "../support/scratch";

const isWindows = process.platform === "win32";
const OWN = "Host work\r\n  User me\r\n";
const SID = "S-1-5-21-1-2-3-1001";

/** The services as on Windows, with shell scripts in place of whoami, icacls and ssh. `ssh` is that script's text. */
function withStandIns(ssh = "exit 0") {
  const home = scratchFolder();
  const write = (name, text) => {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), text, { mode: 0o700 });
    return join(home, name);
  };
  write("System32/whoami.exe", `#!/bin/sh\necho '"aula\\\\anna","${SID}"'`);
  write("System32/icacls.exe", `#!/bin/sh\necho "$@" >>${home}/icacls.log`);
  write("System32/ssh.exe", `#!/bin/sh\n${ssh}`);
  const environment = { platform: "win32", home, env: { SystemRoot: home, Path: join(home, "System32") } };
  const storage = new Storage(join(home, ".config", "isard"), () => {});
  const hosts = new HostsFile(environment, storage);
  const config = write(".ssh/config", OWN);
  return {
    home,
    hosts,
    config,
    identities: new SshIdentities(environment, storage, () => {}),
    read: (name = ".ssh/config") => readFileSync(join(home, name), "utf8"),
    install: () => hosts.install({ profile: "a", start: false }, [{ alias: "isard.lab", settings: [["Port", "4"]] }]),
  };
}

test("the Include path starts at ~, unless it is on another drive", () => {
  const environment = { platform: "win32", home: "C:\\Users\\anna" };
  expect(includePath(environment, "C:\\Users\\anna\\.config\\ssh_config")).toBe("~/.config\\ssh_config");
  expect(includePath(environment, "C:\\Isard\\ssh_config")).toBe("~/..\\..\\Isard\\ssh_config");
  expect(includePath(environment, "H:\\ssh_config")).toBe("H:\\ssh_config");
});

describe.skipIf(isWindows)("with stand-ins", () => {
  test.skipIf(lacks("ssh"))("a POSIX ssh and sh, as Git's are, read the Include and the ProxyCommand", async () => {
    const { home, config, install } = withStandIns();
    await install();
    const env = { ...process.env, HOME: home };
    expect(String(execFileSync("ssh", ["-G", "-T", "-F", config, "isard.lab"], { env }))).toMatch(/^port 4$/m);
    const proxy = proxyValue("win32", ["C:\\Users\\anna\\isard.exe", "--config-dir", "C:\\Users\\Anna d'Or"]);
    expect(String(execFileSync("sh", ["-c", `printf '%s|' ${proxy}`]))).toBe(
      "C:/Users/anna/isard.exe|--config-dir|C:/Users/Anna d'Or|%h|%p|%r|",
    );
  });

  test("an Include with an absolute path is recognised, migrated in its place, and removed", async () => {
    const { hosts, config, read, install } = withStandIns();
    const released = `# mine\r\nInclude "${hosts.path}"\r\n${OWN}`;
    writeFileSync(config, released);
    expect(await hosts.userConfig.hasInclude()).toBe(true);
    await install();
    expect(read()).toBe(`# mine\r\nInclude "~/.config/isard/ssh_config"\r\n${OWN}`);
    await hosts.remove();
    expect(read()).toBe(`# mine\r\n${OWN}`);
    writeFileSync(config, released);
    expect(await hosts.remove()).toBe(true);
    expect(read()).toBe(`# mine\r\n${OWN}`);
  });

  test("our files get an access list, and the user's file is edited in place", async () => {
    const { hosts, config, identities, read, install } = withStandIns();
    const { ino } = statSync(config);
    await install();
    expect(statSync(config).ino).toBe(ino);
    const key = await identities.choose();
    const calls = [hosts.path, key.path].map((path) => `${path} /inheritance:r /grant:r *${SID}:F\n`);
    expect(read("icacls.log")).toBe(calls.join(""));
  });

  test("the Include is undone if ssh refuses our file, and kept if ssh refuses the user's own", async () => {
    const ours = withStandIns('read first <"$3"; case $first in Include*) echo "Bad owner" >&2; exit 255;; esac');
    await expect(ours.install()).rejects.toMatchObject({ code: "ssh-config-refused", params: { reason: "Bad owner" } });
    expect(ours.read()).toBe(OWN);
    const theirs = withStandIns("exit 255");
    await theirs.install();
    expect(theirs.read()).toMatch(/^Include/);
  });
});

describe.runIf(isWindows)("on Windows", () => {
  const gitSsh = join(process.env.ProgramFiles ?? "", "Git/usr/bin/ssh.exe");
  const windowsSsh = join(process.env.SystemRoot ?? "", "System32/OpenSSH/ssh.exe");
  const icacls = (...args) => String(execFileSync("icacls", args));

  test.for([windowsSsh, gitSsh])("%s connects from a folder that everyone may write to", async (ssh, { skip }) => {
    if (!existsSync(ssh)) skip("This ssh is not installed");
    const { computer, write } = await newLab("v4");
    icacls(computer.home, "/grant", "*S-1-1-0:(OI)(CI)M");
    const config = write(".ssh/config", OWN);
    icacls(config, "/inheritance:r", "/grant:r", `${process.env.USERNAME}:F`);
    const accessList = icacls(config);
    await computer.ok(["ssh-config", "--install"]);
    expect(icacls(config)).toBe(accessList);
    const env = { ProgramData: process.env.ProgramData };
    const result = await computer.spawn(ssh, ["-F", config, "isard.lab", "echo in"], { env }).done;
    expect(result).toMatchObject({ code: 0, stdout: "in\n" });
  });
});
