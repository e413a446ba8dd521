import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { ROOT } from "../support/environment";

test.for([
  ["an unknown part", ["everything"], {}, "Usage:"],
  ["an address with a query", [], { ISARD_RELEASE_URL: "https://127.0.0.1:1/?a" }, "plain address"],
  ["plain http with no key", [], { ISARD_RELEASE_URL: "http://isard.invalid" }, "plain http"],
  ["half of the Azure settings", [], { AZURE_SIGNING_ACCOUNT: "school" }, "also needs AZURE_SIGNING_ENDPOINT"],
  ["a key that is not one", [], { ISARD_RELEASE_PUBLIC_KEY: "secret" }, "Ed25519"],
])("a release is refused before it builds, given %s", async ([, args, env, words]) => {
  const computer = newComputer(env);
  const site = join(computer.home, "site");
  const result = await computer.spawn(process.execPath, [join(ROOT, "scripts/release.mjs"), ...args, "--out", site])
    .done;
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
  expect(existsSync(site)).toBe(false);
});
