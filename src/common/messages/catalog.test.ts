import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test } from "vitest";
import { errors, messages } from "./english";
import { labels } from "./english-labels";
import { formatText } from "./format";
import { LANGUAGES } from "./languages";

const ENGLISH_FILES = import.meta.glob("./en/*.ts", { eager: true });
const TRANSLATION_FILES = import.meta.glob("./*/*.json", { eager: true, import: "default" });
const TRANSLATED = LANGUAGES.filter((language) => language !== "en");

/** Every text under `tree`, as `[dotted.key, text]`. */
function flatten(tree, prefix = "") {
  return Object.entries(tree).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

/** The texts of one language, keyed by area and path, such as `core.errors.cancelled.cause`. */
function textsOf(files, language) {
  const own = Object.entries(files).filter(([path]) => path.startsWith(`./${language}/`));
  return new Map(own.flatMap(([path, file]) => flatten(file, `${path.match(/([\w-]+)\.\w+$/)[1]}.`)));
}

const english = textsOf(ENGLISH_FILES, "en");

// Only the window is translated, so a translation's `next` stands for `nextInApp` where there is one.
const toTranslate = new Map(
  [...english]
    .filter(([key]) => !/\.errors\..+\.(kind|nextInApp)$/.test(key))
    .map(([key, text]) => [key, (/\.errors\..+\.next$/.test(key) && english.get(`${key}InApp`)) || text]),
);

const icu = (text, language) => new IntlMessageFormat(text, language, undefined, { ignoreTag: true });

function paramNames(text) {
  const LITERAL = 0;
  const namesIn = (nodes) =>
    nodes.flatMap(({ type, value, options = {} }) => [
      ...(type === LITERAL || value === undefined ? [] : [value]),
      ...Object.values(options).flatMap((form) => namesIn(form.value)),
    ]);
  return [...new Set(namesIn(icu(text, "en").getAst()))].sort();
}

describe.each(TRANSLATED)("the %s translation", (language) => {
  const translation = textsOf(TRANSLATION_FILES, language);

  test("has every English text", () => {
    expect([...toTranslate.keys()].filter((key) => !translation.get(key)?.trim())).toEqual([]);
  });

  test("has no text that English lacks", () => {
    expect([...translation.keys()].filter((key) => !toTranslate.has(key))).toEqual([]);
  });

  test("neither drops nor invents a parameter", () => {
    for (const [key, text] of translation) {
      if (toTranslate.has(key)) expect.soft(paramNames(text), key).toEqual(paramNames(toTranslate.get(key)));
    }
  });
});

test.each(LANGUAGES)("formatText agrees with a full ICU library on every text in %s", (language) => {
  for (const [key, text] of language === "en" ? english : textsOf(TRANSLATION_FILES, language)) {
    const reference = icu(text, language);
    const names = paramNames(text);
    for (const count of [0, 1, 2]) {
      const params = Object.fromEntries(names.map((name) => [name, count]));
      expect.soft(formatText(text, params, language), key).toBe(reference.format(params));
    }
  }
});

test("an English plural has the forms `one` and `other`, which the parameter types rely on", () => {
  const plurals = [...english].filter(([, text]) => /, plural,(?! one \{(?:[^{}]|\{\w+\})*\} other \{)/.test(text));
  expect(plurals).toEqual([]);
});

test("an error's next step in the window needs no parameter that its type leaves out", () => {
  for (const [code, { cause, next, nextInApp = "" }] of Object.entries(errors)) {
    expect.soft(paramNames(`${cause} ${next}`), code).toEqual(expect.arrayContaining(paramNames(nextInApp)));
  }
});

test.each(Object.entries({ errors, messages, labels }))(
  "the merged %s hold each area's keys once",
  (section, merged) => {
    const keys = Object.values(ENGLISH_FILES).flatMap((file) => Object.keys(file[section] ?? {}));
    expect(Object.keys(merged).sort()).toEqual(keys.sort());
  },
);

describe("the source code", () => {
  const source = Object.values(
    import.meta.glob(["../../**/*.{ts,tsx}", "../../../{cli,server}/**/*.ts", "!**/*.test.*", "!./en/*"], {
      eager: true,
      query: "?raw",
      import: "default",
    }),
  ).join("\n");

  // This is a text search, so it misses an unused key that is also a word of the source, such as `name`.
  test("uses every error, message and label", () => {
    const words = new Set(source.match(/[\w-]+/g));
    const builtKeys = [...source.matchAll(/\b(?:t|msg)\(`([^`]+)`/g)].map(
      ([, template]) => new RegExp(`^${template.replace(/\$\{.*?\}/g, ".+")}$`),
    );
    // States and nouns are looked up by a parameter's value.
    const { states: _states, nouns: _nouns, ...groups } = labels;
    const keys = [errors, messages, groups, ...Object.values(groups)].flatMap((texts) => Object.keys(texts));
    expect(keys.filter((key) => !words.has(key) && !builtKeys.some((pattern) => pattern.test(key)))).toEqual([]);
  });
});
