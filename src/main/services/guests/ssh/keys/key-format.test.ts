import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lacks } from "../../../../../../e2e/support/programs";
import { scratchFolder } from "../../../../../../e2e/support/scratch";
import { ssh2 } from "../ssh2";
import { fingerprint, generateKey, keyLine, parseKeyLine, publicKeyFromPrivate } from "./key-format";

function keyStartingWithZero() {
  for (;;) {
    const key = generateKey("isard");
    if (Buffer.from(key.publicKey.base64, "base64").at(-32) === 0) return key;
  }
}

test("a key whose first byte is zero signs and verifies", () => {
  const { privateKey, publicKey } = keyStartingWithZero();
  const signature = ssh2.utils.parseKey(privateKey).sign(Buffer.from("data"));
  expect(ssh2.utils.parseKey(keyLine(publicKey)).verify(Buffer.from("data"), signature)).toBe(true);
  expect(publicKeyFromPrivate(privateKey)).toEqual(publicKey);
});

test.skipIf(lacks("ssh-keygen"))(
  "OpenSSH reads our keys, with every amount of padding, and agrees on the fingerprint",
  () => {
    const path = join(scratchFolder(), "key");
    for (let length = 0; length < 8; length++) {
      const { privateKey, publicKey } = generateKey("c".repeat(length));
      writeFileSync(path, privateKey, { mode: 0o600 });
      expect(String(execFileSync("ssh-keygen", ["-y", "-f", path]))).toContain(keyLine(publicKey));
      expect(String(execFileSync("ssh-keygen", ["-l", "-f", path]))).toContain(` ${fingerprint(publicKey)} `);
    }
  },
);

test("a key is found behind options and before a comment, but not in a comment", () => {
  const { publicKey } = generateKey("");
  const line = keyLine(publicKey);
  for (const text of [line, `  ${line}\tme@home\r`, `command="a b",no-pty ${line} x`, `[host]:443 ${line}`]) {
    expect(parseKeyLine(text)).toEqual(publicKey);
  }
  for (const text of [`# ${line}`, `ssh-rsa ${publicKey.base64}`, ""]) expect(parseKeyLine(text)).toBeUndefined();
});

test("a cut or damaged private key gives its own public half or none", () => {
  const { privateKey, publicKey } = generateKey("isard");
  fc.assert(
    fc.property(fc.nat(privateKey.length), fc.string(), (length, noise) => {
      expect([undefined, publicKey]).toContainEqual(publicKeyFromPrivate(privateKey.slice(0, length)));
      expect(publicKeyFromPrivate(noise) ?? parseKeyLine(`ssh-rsa AAAA${noise}`)).toBeUndefined();
    }),
    { seed: 6 },
  );
});
