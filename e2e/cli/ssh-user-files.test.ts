import { execFileSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../support/account-with";
import { KEYS } from "../support/cli";
import { newLab } from "../support/lab";
import { lacks, lacksTerminal, programPath } from "../support/programs";

const isWindows = process.platform === "win32";

/** A lab whose ssh reads the computer's ~/.ssh/config. OpenSSH finds that by the password file, not by HOME. */
async function labWithConfig(text = "") {
  const lab = await newLab("v4");
  lab.write(".ssh/config", text, 0o600);
  lab.write("bin/ssh", `#!/bin/sh\nexec ${programPath("ssh")} -F "$HOME/.ssh/config" "$@"`, 0o755);
  lab.computer.env.PATH = `${lab.computer.home}/bin:${lab.computer.env.PATH}`;
  return lab;
}

async function expectBothConnect({ computer, sim }, ...flags) {
  expect((await computer.ok(["ssh", "lab", ...flags, "--", "-T", "echo in"])).stdout).toBe("in\n");
  await computer.ok(["ssh-config", "--install", ...flags]);
  const viaHost = await computer.spawn("ssh", ["isard.lab", "echo in"]).done;
  expect(viaHost).toMatchObject({ code: 0, stdout: "in\n", stderr: "" });
  expect(sim.bastion.refusals).toEqual([]);
}

const pkcs8 = (type, options, encoding = {}) =>
  generateKeyPairSync(type, options).privateKey.export({ type: "pkcs8", format: "pem", ...encoding });

describe.skipIf(isWindows || lacks("ssh", "ssh-keygen", "ssh-agent", "ssh-add"))("the user's ~/.ssh", () => {
  test("general settings break neither isard ssh nor the hosts", async () => {
    const settings = [
      "ControlMaster auto",
      "ControlPath ~/.ssh/controlmasters/with-a-folder-name-that-is-long-on-any-computer/%r@%h:%p",
      "PreferredAuthentications password",
      "PubkeyAuthentication no",
      "HostKeyAlgorithms ssh-ed25519",
      "PubkeyAcceptedKeyTypes rsa-sha2-512",
      "KexAlgorithms diffie-hellman-group1-sha1",
      "Ciphers 3des-cbc",
      "StrictHostKeyChecking yes",
      "ProxyCommand false",
      "ProxyUseFdpass yes",
    ];
    await expectBothConnect(await labWithConfig(`Host *\n${settings.join("\n")}\n`));
  });

  test("seven other keys in the agent are not offered", async () => {
    const lab = await labWithConfig();
    const { computer } = lab;
    const others = [1, 2, 3, 4, 5, 6, 7].map((number) => join(computer.home, `key${number}`));
    for (const number of others.keys()) lab.keygen(`key${number + 1}`);
    lab.write(".ssh/config", `Host *\n${others.map((path) => `IdentityFile "${path}"\n`).join("")}`);
    computer.env.SSH_AUTH_SOCK = join(computer.home, "agent");
    await computer.spawn("ssh-agent", ["-D", "-a", computer.env.SSH_AUTH_SOCK]).waitFor("pid");
    expect((await computer.spawn("ssh-add", others).done).code).toBe(0);
    await expectBothConnect(lab);
  });

  test("a typed option outranks ours, and a failure of ssh says how to see its reason", async () => {
    const { computer } = await labWithConfig();
    const failed = await computer.run(["ssh", "lab", "--", "-o", "HostKeyAlgorithms=ssh-ed25519", "true"]);
    expect(failed).toMatchObject({ code: 255, stderr: expect.stringContaining("isard ssh NAME -- -v") });
  });

  test("a .pub of another key stops nothing, and stays as it is", async () => {
    const lab = await labWithConfig();
    lab.keygen(".ssh/id_ed25519");
    lab.keygen("other");
    lab.write(".ssh/id_ed25519.pub", lab.read("other.pub"));
    await expectBothConnect(lab);
    expect(lab.read(".ssh/id_ed25519.pub")).toBe(lab.read("other.pub"));
  });

  test("PKCS#8 keys are read, also where OpenSSH cannot read them", async () => {
    const { computer, write } = await labWithConfig();
    write("rsa", pkcs8("rsa", { modulusLength: 2048 }), 0o600);
    write("ec", pkcs8("ec", { namedCurve: "P-256" }), 0o600);
    write("ed25519", pkcs8("ed25519"), 0o600);
    for (const key of ["rsa", "ec", "ed25519"])
      expect((await computer.ok(["ssh", "lab", "-i", key, "--", "echo in"])).stdout).toBe("in\n");
  });

  test.skipIf(lacksTerminal())("the advice for a key with a passphrase makes it work", async () => {
    const { computer, keygen } = await labWithConfig();
    const cases = [
      ["chacha", ["-Z", "chacha20-poly1305@openssh.com"], /ssh-keygen -p -Z aes256-ctr -f/, ["-Z", "aes256-ctr"]],
      ["pkcs8", ["-t", "ecdsa", "-m", "PKCS8"], /ssh-keygen -p -f/, []],
    ];
    for (const [key, format, advice, flags] of cases) {
      keygen(key, "-N", "sesame", "-a", "1", ...format);
      rmSync(join(computer.home, `${key}.pub`));
      const args = ["exec", "lab", "-i", key, "--", "true"];
      expectFailure(await computer.run(args), 1, advice);
      const passphrases = ["-P", "sesame", "-N", "sesame", "-a", "1"];
      execFileSync("ssh-keygen", ["-p", ...flags, ...passphrases, "-f", join(computer.home, key)]);
      const session = computer.terminal(args);
      await session.waitFor("Passphrase for");
      session.type(`sesame${KEYS.enter}`);
      expect((await session.done).code).toBe(0);
    }
  });

  test.skipIf(isWindows || lacks("puttygen"))("the advice for a PuTTY 3 key makes it work", async () => {
    const { computer } = await labWithConfig();
    const puttygen = (...args) => execFileSync("puttygen", args, { cwd: computer.home });
    puttygen("-t", "ed25519", "--new-passphrase", "/dev/null", "-o", "key.ppk");
    const connect = (key) => computer.run(["exec", "lab", "-i", key, "--", "true"]);
    expectFailure(await connect("key.ppk"), 1, /puttygen FILE -O private-openssh -o NEW/);
    puttygen("key.ppk", "-O", "private-openssh", "-o", "converted");
    expect((await connect("converted")).code).toBe(0);
  });
});
