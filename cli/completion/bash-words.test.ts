import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lacks } from "../../e2e/support/programs";
import { replacerFor, splitLine } from "./bash-words";

const SEEDED = { seed: 7, numRuns: 300 };
const name = fc.string({ unit: fc.constantFrom(..."ab é'\"\\$`!&;|*?()[]{}<>#~=:"), minLength: 1 });

test.skipIf(lacks("bash"))("a completed name reads back whole, by bash and by us", () => {
  const names = fc.sample(name, SEEDED);
  const line = `words ${names.map(replacerFor("words ", "")).join(" ")}`;
  const read = execFileSync("bash", ["-c", `words() { printf '%s\\n' "$@"; }; ${line}`], { encoding: "utf8" });
  expect(read.split("\n").slice(0, -1)).toEqual(names);
  expect(splitLine(line).words.slice(1)).toEqual(names);
});

test("any line splits, and its last word is the one under the cursor", () => {
  fc.assert(
    fc.property(name, (line) => {
      const [before, after] = [splitLine(`${line}x`), splitLine(`${line}xy`)];
      expect(after).toEqual({ ...before, words: before.words.with(-1, `${before.words.at(-1)}y`) });
    }),
    SEEDED,
  );
});
