import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lacks, programPath } from "../../../../e2e/support/programs";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { readWireGuardFile } from "./wireguard-file";

const KEY = Buffer.alloc(32, 7).toString("base64");
const file = (extra = "") =>
  `[Interface]\nAddress = 10.0.0.2\nPrivateKey = ${KEY}\nMTU = 1420\n${extra}\n\n` +
  `[Peer]\nPublicKey = ${KEY}\nEndpoint = isard.example:443\nAllowedIPs = 10.2.0.0/16\nPersistentKeepalive = 25\n`;
const SETTINGS = { addresses: ["10.0.0.2"], networks: ["10.2.0.0/16"], endpoint: "isard.example:443" };

const HOOKS = ["PostUp = true", "postup=true", " \tPREUP\t =  true # note", "PreDown = true", "PostDown = true"];
const COMMENTS = ["# PostUp = true", "  #PostUp = true", "MTU = 1420 # PostUp = true"];

function refusalOf(text) {
  try {
    readWireGuardFile(text);
  } catch (error) {
    return error;
  }
}

test("a file reads the same in any letter case, spacing and line ends", () => {
  const variants = [
    file(),
    file().replaceAll("\n", "\r\n"),
    file().replaceAll(" = ", "="),
    file().replace(/^\[?\w+/gm, (word) => `\t${word.toUpperCase()}`),
    ...COMMENTS.map(file),
  ];
  for (const text of variants) expect(readWireGuardFile(text)).toEqual(SETTINGS);
  expect(readWireGuardFile(`${file()}AllowedIPs = 10.4.0.0/16 , fd00::/64`).networks).toHaveLength(3);
});

test.each([
  ...HOOKS,
  "DNS = 10.0.0.1",
  "Table = 7",
  "SaveConfig = true",
  "Post\0Up = true",
  "# note\rPostUp = true",
  "MTU = 1420; true",
  "Address = *",
  "Endpoint = isard.example:443",
  "[Other]",
  KEY,
])("%j is refused, by its line and without its value", (line) => {
  const error = refusalOf(file(line));
  expect(error).toMatchObject({ code: "vpn-file-refused", params: { line: 5 } });
  expect(error.message).not.toContain(KEY.slice(0, 20));
});

test("a hook in a second [Interface] section is refused, and so is a file with no key", () => {
  expect(refusalOf(`${file()}[interface]\nPostUp = true`).params.setting).toBe("PostUp");
  expect(refusalOf(file().replace(/^PrivateKey.*/m, "")).code).toBe("vpn-file-incomplete");
});

// `wg-quick strip` runs nothing. It prints the lines that it leaves to wg, so a line that is missing is one that it took.
test.skipIf(lacks("wg-quick"))("the real wg-quick takes those hooks for hooks, and those comments for comments", () => {
  const path = join(scratchFolder(), "isard-vpn.conf");
  const strip = (text) => {
    writeFileSync(path, text, { mode: 0o600 });
    return execFileSync(programPath("wg-quick"), ["strip", path], { encoding: "utf8" });
  };
  expect(strip(file(HOOKS.join("\n")))).not.toContain("true");
  expect(strip(file(COMMENTS[0]))).toContain(COMMENTS[0]);
});
