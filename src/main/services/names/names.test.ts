import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { sortByName } from "../../../common/names/normalize";
import { checkNaming } from "../../../common/names/validate";
import { globMatcher } from "./glob";
import { matchName } from "./match";
import { resolveName } from "./resolve";
import { Selector } from "./selector";
import { similarity } from "./similarity";

const SEEDED = { seed: 7, numRuns: 200 };
const named = (...names) => names.map((name, index) => ({ id: `id-${index}`, name }));
const prompter = (answer?) => ({ canAsk: answer !== undefined, notify: vi.fn(), confirm: vi.fn(async () => answer) });

describe("similarity", () => {
  test.each([
    ["martha", "marhta", 0.961],
    ["dwayne", "duane", 0.84],
    ["dixon", "dicksonx", 0.813],
    ["abc", "xyz", 0],
  ])("of %s and %s is the published %f", (a, b, score) => {
    expect(similarity(a, b)).toBeCloseTo(score, 3);
  });

  test("is between 0 and 1, and 1 only for equal text", () => {
    const word = fc.string({ unit: fc.constantFrom("a", "b", "c", "é", "😀") });
    const property = fc.property(word, word, (a, b) => {
      const score = similarity(a, b);
      return score >= 0 && score <= 1 && (score === 1) === (a === b);
    });
    fc.assert(property, SEEDED);
  });
});

describe("matching", () => {
  const items = named("fedora-server-42", "Fedora", "fedora", "Més xarxes", "ubuntu-a", "ubuntu-b");

  test.each([
    ["ID-3", "exact", ["Més xarxes"]],
    ["Fedora", "exact", ["Fedora"]],
    ["FEDORA", "exact", ["Fedora", "fedora"]],
    ["me\u0301s XARXES ", "exact", ["Més xarxes"]],
    ["mes xarxes", "substring", ["Més xarxes"]],
    ["server", "substring", ["fedora-server-42"]],
    ["ubuntu", "substring", ["ubuntu-a", "ubuntu-b"]],
    ["fedoa-server", "typo", ["fedora-server-42"]],
    ["ubuntu-c", "typo", ["ubuntu-a", "ubuntu-b"]],
    ["zzz", "suggestion", []],
    ["", "suggestion", []],
  ])("%j is a match of quality %s", (query, quality, names) => {
    const match = matchName(items, query);
    expect([match.quality, match.items.map(({ name }) => name)]).toEqual([quality, names]);
  });

  test("never takes debian for fedora", () => {
    expect(matchName(named("fedora"), "debian").quality).toBe("suggestion");
  });

  test("finds any name in any Unicode form, whatever else is listed", () => {
    const names = fc.uniqueArray(fc.string({ unit: "grapheme", minLength: 1 }), { minLength: 1 });
    const property = fc.property(names, fc.constantFrom("NFC", "NFD"), (all, form) => {
      const listed = named(...all);
      const match = matchName(listed, all[0].normalize(form));
      return match.quality === "exact" && match.items.includes(listed[0]);
    });
    fc.assert(property, SEEDED);
  });
});

describe("resolving", () => {
  const items = named("fedora-exam", "ubuntu");
  const resolve = (query, accept, who = prompter()) =>
    resolveName(items, query, { noun: "desktop", accept }, { prompter: who });

  test("announces an inexact match, and only that", async () => {
    const who = prompter();
    await resolve("UBUNTU", "typo", who);
    expect(who.notify).not.toHaveBeenCalled();
    await resolve("ubunto", "typo", who);
    expect(who.notify.mock.calls[0][0].text).toContain('"ubuntu"');
  });

  test.each([
    ["ubunto", "substring"],
    ["fedora", "exact"],
    ["fedora", "confirm"],
  ])("refuses %s where %s is the most that is accepted", async (query, accept) => {
    await expect(resolve(query, accept)).rejects.toMatchObject({ code: "name-inexact" });
  });

  test("takes an inexact match that the person confirms", async () => {
    expect(await resolve("fedora", "confirm", prompter(true))).toBe(items[0]);
    await expect(resolve("fedora", "confirm", prompter(false))).rejects.toMatchObject({ code: "declined" });
  });

  test("tells namesakes apart by id", async () => {
    await expect(resolveName(named("lab", "lab"), "lab", { noun: "desktop", accept: "typo" }, {})).rejects.toThrow(
      /id-0.*id-1/,
    );
  });

  test("selects each once, prefers a real name to a glob, and keeps the misses", async () => {
    const listed = named("pc[1]", "pc1", "pc2");
    const { items: found, misses } = await new Selector({ noun: "desktop", list: async () => listed }).many(
      { names: ["pc[1]", "pc2", "PC?", "zz*"] },
      { accept: "exact" },
      {},
    );
    expect(found.map(({ name }) => name)).toEqual(["pc[1]", "pc2", "pc1"]);
    expect(misses.map(({ error }) => error.code)).toEqual(["name-pattern-unmatched"]);
  });
});

describe("globs", () => {
  test.each([
    ["lab-*", "LAB-a/b", true],
    ["lab-*", "my-lab-1", false],
    ["*(copy)*", "x (copy) 2", true],
    ["a.?", "abc", false],
    ["pc-[1-3]", "pc-2", true],
    ["pc-[!1-3]", "pc-2", false],
    ["pc-[3-1]", "pc-2", false],
    ["*a*b", "aab-ab", true],
    ["a*a", "a", false],
    [`${"*a".repeat(20)}*b`, "a".repeat(50), false],
  ])("%s against %s is %s", (pattern, name, matches) => {
    expect(globMatcher(pattern)(name)).toBe(matches);
  });

  test("agree with a plain regular expression", () => {
    const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });
    const property = fc.property(text("a", "b", "*", "?"), text("a", "b"), (pattern, name) => {
      const plain = new RegExp(`^${pattern.replaceAll("?", ".").replaceAll("*", ".*")}$`);
      return globMatcher(pattern)(name) === plain.test(name);
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });

  test("take any text as a pattern", () => {
    const pattern = fc.string({ unit: fc.constantFrom(..."[]!^-\\*?a(😀") });
    fc.assert(
      fc.property(pattern, (text) => typeof globMatcher(text)("a") === "boolean"),
      SEEDED,
    );
  });
});

test("names sort as a person would sort them", () => {
  const sorted = sortByName(named("pc-10", "Zeta", "pc-2", "Àlgebra", "beta"));
  expect(sorted.map(({ name }) => name)).toEqual(["Àlgebra", "beta", "pc-2", "pc-10", "Zeta"]);
});

test.each([
  [{ name: " ab  " }, "name-length"],
  [{ name: "x".repeat(51) }, "name-length"],
  [{ name: "two\nlines" }, "name-control-character"],
  [{ description: "x".repeat(256) }, "description-length"],
])("%j is refused", (naming, code) => {
  expect(() => checkNaming(naming)).toThrow(expect.objectContaining({ code }));
});
