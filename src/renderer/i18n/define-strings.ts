// ICU MessageFormat reads an apostrophe as an escape, and Catalan is full of them (`l'{name}`).
// So strings use the same plain `{name}` placeholders as the main process, and plurals come from Intl.

export const LANGUAGES = ["ca", "es", "en"] as const;
export type Language = (typeof LANGUAGES)[number];

export type Params = Readonly<Record<string, string | number>>;

/** With plural forms, the `count` parameter picks one. */
export type Text = string | { readonly one: string; readonly other: string };

export type Strings<Key extends string> = Readonly<Record<Key, Readonly<Record<Language, Text>>>>;

/** A feature's strings, each in every language. Keep them in its `strings.ts`, where the tests look. */
export function defineStrings<Key extends string>(strings: Strings<Key>): Strings<Key> {
  return strings;
}

export function render(text: Text, language: Language, params: Params = {}): string {
  const template = typeof text === "string" ? text : isSingular(params.count, language) ? text.one : text.other;
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = params[name] ?? placeholder;
    return typeof value === "number" ? value.toLocaleString(language, { useGrouping: false }) : value;
  });
}

function isSingular(count: string | number | undefined, language: Language): boolean {
  return new Intl.PluralRules(language).select(Number(count)) === "one";
}

/** The first of the system's languages that we speak. */
export function systemLanguage(preferred: readonly string[]): Language {
  const codes = preferred.map((tag) => tag.toLowerCase().split(/[-_]/)[0]);
  return codes.flatMap((code) => LANGUAGES.filter((language) => language === code))[0] ?? "en";
}
