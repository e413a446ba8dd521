import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT } from "../../../../e2e/support/environment";
import { lacks } from "../../../../e2e/support/programs";
import { fileWith, PUBLIC_KEY } from "../../../../e2e/support/seeds";
import { autoinstall, kickstart } from "./answer-files";
import { checkSeedPassword, parseSeedSettings } from "./fields";
import { sha512Crypt } from "./sha512-crypt";

const FORM = { kind: "oemdrv", hostname: "aula", username: "alumne", ssh_key: `${PUBLIC_KEY} l'Anna "a casa"` };
const HASH = sha512Crypt("contrasenya", "saltsalt");
const VARIED = [
  parseSeedSettings(FORM),
  parseSeedSettings({ ...FORM, hostname: "no", ssh_key: "", keyboard: "es-cat" }),
];
const example = (name) => readFileSync(join(ROOT, "examples/seed", name), "utf8");
const KICKSTARTS = [...VARIED.map((settings) => kickstart(settings, HASH)), example("fedora-server.ks")];
const AUTOINSTALLS = [...VARIED.map((settings) => autoinstall(settings, HASH)), example("ubuntu-server.yaml")];

test.skipIf(lacks("ksvalidator"))("ksvalidator accepts the generated and example kickstarts", () => {
  const validate = (text) => spawnSync("ksvalidator", [fileWith(text)], { encoding: "utf8" });
  for (const text of KICKSTARTS) expect(validate(text)).toMatchObject({ status: 0, stderr: "" });
  expect(validate(`frobnicate\n${KICKSTARTS[0]}`).status).toBe(1);
});

test.skipIf(lacks("cloud-init"))("cloud-init schema accepts the generated and example user-data", () => {
  const validate = (text) => spawnSync("cloud-init", ["schema", "--config-file", fileWith(text)], { encoding: "utf8" });
  for (const text of AUTOINSTALLS) expect(validate(text)).toMatchObject({ status: 0 });
  expect(validate(AUTOINSTALLS[0].replace("version: 1", "version: one")).status).toBe(1);
});

test("every seed lets the bastion in by password, and powers off", () => {
  for (const text of KICKSTARTS) expect(text).toMatch(/^poweroff$.*PasswordAuthentication yes/ms);
  for (const text of AUTOINSTALLS) {
    expect(parse(text).autoinstall).toMatchObject({ shutdown: "poweroff", ssh: { "allow-pw": true } });
  }
});

test("a host name that YAML would take for a boolean stays text", () => {
  expect(parse(AUTOINSTALLS[1], { version: "1.1" }).autoinstall.identity.hostname).toBe("no");
});

test("a newline or quote in any field never becomes a directive", () => {
  const valid = { ...FORM, locale: "ca_ES.UTF-8", keyboard: "es", timezone: "Europe/Madrid" };
  const marks = ["\n", "\r", "\u2028", "\x85", '"', "'", " ", "\\", "#", ": ", "%post", "--plaintext", "$(id)", "x"];
  const tail = fc.array(fc.constantFrom(...marks), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(""));
  const shape = (text) => text.replace(/"[\w@.+/= -]*"/g, "value").replace(/[\w.@-]+/g, "word");
  let accepted = 0;
  const property = fc.property(fc.constantFrom(...Object.keys(valid)), tail, (field, added) => {
    let settings;
    try {
      settings = parseSeedSettings({ ...valid, [field]: valid[field] + added });
    } catch (error) {
      return void expect(error.kind).toBe("usage");
    }
    accepted++;
    for (const recipe of [kickstart, autoinstall]) {
      expect(shape(recipe(settings, "hash"))).toBe(shape(recipe(parseSeedSettings(valid), "hash")));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
  expect(accepted).toBeGreaterThan(100);
});

describe("fields", () => {
  test.each([
    [{ kind: "iso" }, "seed-kind-invalid"],
    [{ hostname: "-aula" }, "seed-hostname-invalid"],
    [{ hostname: "a".repeat(64) }, "seed-hostname-invalid"],
    [{ username: "Anna" }, "seed-username-invalid"],
    [{ username: "root" }, "seed-username-reserved"],
    [{ timezone: "Europe/Barcelona" }, "seed-field-invalid"],
    [{ ssh_key: PUBLIC_KEY.slice(0, -8) }, "seed-key-invalid"],
    [{ ssh_key: `${PUBLIC_KEY}\nrootpw x` }, "seed-key-invalid"],
    [{ ssh_key: "-----BEGIN OPENSSH PRIVATE KEY-----" }, "seed-key-private"],
  ])("refuses %j", (change, code) => {
    expect(() => parseSeedSettings({ ...FORM, ...change })).toThrow(expect.objectContaining({ code }));
  });

  test("a password keeps its spaces and signs, and needs eight characters on one line", () => {
    expect(checkSeedPassword(` a#b$c'd" `)).toBe(` a#b$c'd" `);
    for (const bad of ["àèìòù12", "two\nlines!", "x".repeat(257)])
      expect(() => checkSeedPassword(bad)).toThrow(/password/);
  });
});
