import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lacks } from "../../../../e2e/support/programs";
import { saltFrom, sha512Crypt } from "./sha512-crypt";

test.skipIf(lacks("openssl"))("equals openssl passwd -6 for the same salt", () => {
  const edges = [8, 63, 64, 65, 128, 256].map((length) => "x".repeat(length));
  const awkward = ["contrasenyà l·l ñ €", "à".repeat(32), "🐐🐐🐐🐐", ` a#b$c'd"e\\ `];
  const examples = [...edges, ...awkward].map((password) => [password, Buffer.alloc(16, password)]);
  const bytes = fc.uint8Array({ minLength: 16, maxLength: 16 });
  const property = fc.property(
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 20 }),
    bytes,
    (password, random) => {
      const salt = saltFrom(random);
      const theirs = execFileSync("openssl", ["passwd", "-6", "-salt", salt, "-stdin"], { input: `${password}\n` });
      expect(sha512Crypt(password, salt)).toBe(theirs.toString().trim());
    },
  );
  fc.assert(property, { seed: 512, numRuns: 25, examples });
});
