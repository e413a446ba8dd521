import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { envCredentials, parseDotenv } from "./credentials";

test.each([
  ["P=abc#123", "abc#123"],
  ["P=#abc", "#abc"],
  ["P=   # write it here", ""],
  ["P=# write it here\r", ""],
  ['P="" # write it here', ""],
  ["P=Pa\\$\\$w0rd\r", "Pa$$w0rd"],
  ['P="Pa\\$\\$w0rd"\r', "Pa$$w0rd"],
  ["P='Pa\\$'\\''s'\r", "Pa\\$'s"],
  ["P=it\\'s\\ #1\\\\\\  # note", "it's #1\\ "],
  ["P=AULA\\anna", "AULA\\anna"],
  ["P=abc # the old one", "abc"],
  ["export P = a=b$HOME\\n ", "a=b$HOME\\n"],
  ["P='abc # 123' # note", "abc # 123"],
  ["P='it's'", "it's"],
  ['P="a \\"b\\" \\\\ \\n"', 'a "b" \\ \\n'],
  ['P="unclosed', '"unclosed'],
  ["# P=no\nP=first\nP=last", "last"],
])("%s", (text, value) => {
  expect(parseDotenv(text).get("P")).toBe(value);
});

test("a password arrives whole, quoted or bare", () => {
  const read = (text) => parseDotenv(`P=${text}`).get("P");
  const quoted = fc.property(
    fc.string({ unit: "grapheme" }),
    (secret) => read(`"${secret.replace(/["\\]/g, "\\$&")}"`) === secret,
  );
  const bare = fc.property(fc.stringMatching(/^[^\s"'\\][!-[\]-~]*$/), (secret) => read(secret) === secret);
  for (const property of [quoted, bare]) fc.assert(property, { seed: 1 });
});

test("the environment comes first, and the file's password is not tried on another user", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, ".env"), "GENCAT_USERNAME=anna\nGENCAT_PASSWORD=annas\n");
  const saml = async (env) => (await envCredentials({ cwd, env })).saml;
  expect(await saml({})).toEqual({ username: "anna", password: "annas" });
  expect(await saml({ GENCAT_PASSWORD: "newer" })).toEqual({ username: "anna", password: "newer" });
  expect(await saml({ GENCAT_USERNAME: "pau" })).toEqual({ username: "pau" });
});

test("a folder named .env is no obstacle", async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, ".env"));
  expect((await envCredentials({ cwd, env: { ISARD_USERNAME: "pau" } })).form).toEqual({ username: "pau" });
});
