// Files as people save them, and files that are far too large, each given to the command that reads it.
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { fileWith, PUBLIC_KEY, serveSeeds } from "../support/seeds";
import { simulatorForTest } from "../support/simulator-for-test";

const crlf = (text) => text.replaceAll("\n", "\r\n");

const SAVED = {
  "by Notepad, with a BOM": (text) => Buffer.from(`\uFEFF${crlf(text)}`),
  "by Notepad, as ANSI": (text) => Buffer.from(crlf(text), "latin1"),
  "by PowerShell's >": (text) => Buffer.from(`\uFEFF${crlf(text)}`, "utf16le"),
  "with old Mac line ends": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "pasted, with stray spaces": (text) => Buffer.from(`\n${text.replace(/^.+$/gm, "  $& \t")}\n\n`),
  "copied from a web page": (text) => Buffer.from(text.replace(/^.+$/gm, "$&\u00a0").trimEnd()),
};

describe.each(Object.entries(SAVED))("saved %s", (_how, save) => {
  test("a .env and a CA file sign in", async () => {
    const sim = await simulatorForTest();
    const password = `contrasenya#1 d'en $USER "ç"`;
    sim.world.addUser({ username: "núria", password });
    const computer = newComputer();
    writeFileSync(join(computer.home, ".env"), save(`# Aula 2\nISARD_USERNAME=núria\nISARD_PASSWORD=${password}\n`));
    const account = await computer.json(["login", "--url", sim.url, "--ca-file", fileWith(save(sim.caPem))]);
    expect(JSON.stringify(account)).toContain("núria");
  });

  test("a public key gives the same seed", async () => {
    const computer = newComputer((await serveSeeds()).env);
    const publish = "seed publish --kind cidata --hostname aula --username alumne --password-stdin --ssh-key-file";
    const address = async (bytes) =>
      (await computer.ok([...publish.split(" "), fileWith(bytes)], { input: "a long password" })).stdout;
    const key = `${PUBLIC_KEY} núria@aula\n`;
    expect(await address(save(key))).toBe(await address(key));
  });
});

test("a name is found in any case and Unicode form", async () => {
  const { isard, names } = await accountWith("v4", ["Pràctica Ç", "practica c"]);
  await isard.ok(["delete", "PRÀCTICA ç".normalize("NFD"), "--yes"]);
  expect(names()).toEqual(["practica c"]);
});

test("a file past its limit is refused by name, and nothing is made", async () => {
  const { sim, isard } = await accountWith("v4", [{ name: "fedora", state: "Started" }]);
  const huge = fileWith("", "disk.iso");
  truncateSync(huge, 5e9);
  const output = fileWith("an earlier image");
  for (const args of [
    ["login", "--url", sim.url, "--ca-file", huge],
    ["exec", "fedora", "-i", huge, "--", "true"],
    ["seed", "cidata", "--user-data", huge, "-o", output],
    ["seed", "oemdrv", "--kickstart", huge, "-o", output],
    ["api", "item/desktop", "--input", huge],
  ]) {
    expect((await isard.run(args)).stderr, args[0]).toMatch(/error: .*disk\.iso.* [\d.]+ [kM]B/);
  }
  expect(readFileSync(output, "utf8")).toBe("an earlier image");
});

test("a reply past its limit is refused", async () => {
  const { sim, isard } = await accountWith("v4");
  await isard.ok(["login"]);
  sim.faults.replyWith({ status: 200, headers: {}, body: `[${" ".repeat(33_000_000)}]` });
  expectFailure(await isard.run(["list"]), 1, /32 MB/);
});
