import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../../../e2e/support/scratch";
import { hostAliases } from "./aliases";
import { findVsCode } from "./find-vscode";
import { pathValue, proxyValue } from "./settings";
import { UserSshConfig } from "./user-config";

test("every desktop gets an alias of its own, made of harmless characters", () => {
  const name = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("Lab", "làb", "lab-0", "lab-1", "", "日本"));
  fc.assert(
    fc.property(fc.array(name), (names) => {
      const aliases = [...hostAliases(names.map((each, index) => ({ id: `${index}`, name: each }))).values()];
      expect(new Set(aliases).size).toBe(names.length);
      for (const alias of aliases) expect(alias).toMatch(/^isard\.[a-z\d._-]+$/);
    }),
    { seed: 6 },
  );
});

test("adding and removing the Include line restores any file", async () => {
  const config = new UserSshConfig({ platform: "linux", env: {}, home: scratchFolder() }, "/home/núria/ssh_config");
  const { path } = config;
  mkdirSync(dirname(path));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom("", "\ufeff"), fc.uint8Array({ min: 1 }), async (bom, bytes) => {
      const own = Buffer.concat([Buffer.from(bom), bytes]);
      writeFileSync(path, own);
      await config.addInclude();
      expect(readFileSync(path, "utf8").startsWith(`${bom}Include "/home/núria/ssh_config"`)).toBe(true);
      await config.removeInclude();
      expect(readFileSync(path)).toEqual(own);
    }),
    { seed: 6, numRuns: 40 },
  );
});

test("paths are written as OpenSSH reads them, or refused", () => {
  expect(pathValue("win32", "C:\\Users\\Núria P\\100%")).toBe('"C:/Users/Núria P/100%%"');
  expect(proxyValue("win32", ["C:\\Program Files\\isard.exe", "ssh-proxy"])).toBe(
    '"C:/Program Files/isard.exe" ssh-proxy %h %p %r',
  );
  for (const path of ['/a"b', "/a\nHost *", `/a$\{HOME}`]) expect(() => pathValue("linux", path)).toThrow(/no way/);
  expect(() => proxyValue("linux", ["a\nHost *"])).toThrow(/no way/);
});

test("on Windows, VS Code is started without its .cmd", async () => {
  const root = scratchFolder();
  for (const path of [join(root, "bin", "code.cmd"), join(root, "Code.exe")]) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, "");
    chmodSync(path, 0o755);
  }
  expect(await findVsCode({ platform: "win32", env: { Path: join(root, "bin") }, home: root })).toBe(
    join(root, "Code.exe"),
  );
});
