import { describe, expect, test } from "vitest";
import { areas, errorTexts, phraseTexts } from "../../common/messages/areas";
import { errorTranslations, phraseTranslations } from "../translations";
import { LANGUAGES, render, systemLanguage } from "./define-strings";

const formsOf = (text) => (typeof text === "string" ? [text] : Object.values(text ?? {}));
const placeholders = (...texts) => [...new Set(texts.join(" ").match(/\{\w+\}/g))].sort();

describe("every string of the window", () => {
  const tables = Object.entries(import.meta.glob("../**/*strings.ts", { eager: true }))
    .filter(([path]) => !path.endsWith("define-strings.ts"))
    .flatMap(([path, module]) => Object.values(module).map((table) => [path, table]));

  test("is found", () => expect(tables.length).toBeGreaterThan(0));

  test.each(tables)("%s is complete in each language", (_path, table) => {
    for (const [key, texts] of Object.entries(table)) {
      for (const language of LANGUAGES) {
        const forms = formsOf(texts[language]);
        expect(forms.length > 0 && forms.every((form) => form.trim() !== ""), `${key} in ${language}`).toBe(true);
        expect(placeholders(...forms), `${key} in ${language}`).toEqual(placeholders(...formsOf(texts.en)));
      }
    }
  });
});

describe.each(["ca", "es"])("the main process's messages in %s", (language) => {
  test("cover every error, using only its parameters", () => {
    for (const [code, { cause, next }] of Object.entries(errorTexts)) {
      const translated = errorTranslations[code]?.[language] ?? [];
      expect(translated.filter(Boolean), code).toHaveLength(2);
      expect(placeholders(cause, next), code).toEqual(expect.arrayContaining(placeholders(...translated)));
    }
  });

  test("cover every phrase, using only its parameters", () => {
    for (const [code, text] of Object.entries(phraseTexts)) {
      const translated = phraseTranslations[code]?.[language];
      expect(translated, code).toBeTruthy();
      expect(placeholders(text), code).toEqual(expect.arrayContaining(placeholders(translated)));
    }
  });
});

test.each(["errors", "phrases"])("no two areas share a code among their %s", (kind) => {
  const codes = Object.values(areas).flatMap((area) => Object.keys(area[kind]));
  expect(codes.filter((code, at) => codes.indexOf(code) !== at)).toEqual([]);
});

test("plural forms follow the count, and an apostrophe is only an apostrophe", () => {
  const text = { one: "{count} escriptori d'{name}", other: "{count} escriptoris d'{name}" };
  expect(render(text, "ca", { count: 1, name: "Anna" })).toBe("1 escriptori d'Anna");
  expect(render(text, "ca", { count: 0, name: "{count}" })).toBe("0 escriptoris d'{count}");
});

test("the language follows the system's list", () => {
  expect(systemLanguage(["fr-FR", "ca-ES-valencia", "es"])).toBe("ca");
  expect(systemLanguage(["es_MX"])).toBe("es");
  expect(systemLanguage(["de"])).toBe("en");
});
