import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lacks } from "../../../../../e2e/support/programs";
import { scratchFolder } from "../../../../../e2e/support/scratch";
import { localCommand, quoteCommand } from "./quoting";

const word = fc.string({ unit: fc.constantFrom(..."a=é'\"\\$`*?~#!%&|;<>(){}[] \n\t-") });

for (const shell of ["sh", "bash", "zsh", "fish"]) {
  test.skipIf(lacks(shell))(`${shell} reads back every word, also through a second shell`, () => {
    const words = fc.sample(word, { seed: 6, numRuns: 300 });
    const line = quoteCommand(["printf", "%s\\0", ...words]);
    const options = { env: { PATH: process.env.PATH, HOME: scratchFolder(), LANG: "C.UTF-8" } };
    for (const script of [line, quoteCommand(["sh", "-c", line])]) {
      expect(
        String(execFileSync(shell, ["-c", script], options))
          .split("\0")
          .slice(0, -1),
      ).toEqual(words);
    }
  });
}

test("Windows words keep their spaces, quotes and last backslash", () => {
  expect(localCommand("win32", ["C:\\isard.exe", "C:\\Núria P\\", 'K="a b"', ""])).toBe(
    'C:\\isard.exe "C:\\Núria P\\\\" "K=\\"a b\\"" ""',
  );
});
