// The formatter of the catalogue's texts. They are ICU MessageFormat, limited to `{name}` and
// `{count, plural, one {# file} other {# files}}`. A full ICU library would slow every start of the CLI, so
// catalog.test.ts checks instead that one gives the same result for every text.
import type { Language } from "./languages";

export type Params = Readonly<Record<string, string | number>>;

type WithoutPlurals<Text> = Text extends `${infer Start}, plural, one {${infer One}} other {${infer Rest}`
  ? WithoutPlurals<`${Start}}${One}${Rest}`>
  : Text;
type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;
type ParamNames<Text> = Placeholders<WithoutPlurals<Text>>;

/** The parameters that an English text needs, as an argument that may be left out when it needs none. */
export type ParamsArgument<Text> = [ParamNames<Text>] extends [never]
  ? [params?: Params]
  : [params: Params & Readonly<Record<ParamNames<Text>, string | number>>];

const PLURAL = /\{(\w+), plural,((?: \w+ \{(?:[^{}]|\{\w+\})*\})+)\}/g;
const PLURAL_FORM = / (\w+) \{((?:[^{}]|\{\w+\})*)\}/g;
const PLACEHOLDER_OR_APOSTROPHE = /\{(\w+)\}|''/g;

/** Fills in a text. A parameter's value is never read as syntax. */
export function formatText(text: string, params: Params, language: Language = "en"): string {
  return text
    .replace(PLURAL, (_plural, name: string, forms: string) =>
      pluralForm(forms, Number(params[name]), language).replaceAll("#", `{${name}}`),
    )
    .replace(PLACEHOLDER_OR_APOSTROPHE, (match, name: string | undefined) => {
      if (name === undefined) return "'";
      const value = params[name] ?? match;
      return typeof value === "number" && language !== "en"
        ? value.toLocaleString(language, { useGrouping: false })
        : String(value);
    });
}

function pluralForm(forms: string, count: number, language: Language): string {
  const byCategory = new Map([...forms.matchAll(PLURAL_FORM)].map(([, category, form]) => [category, form]));
  return byCategory.get(pluralCategory(count, language)) ?? byCategory.get("other") ?? "";
}

function pluralCategory(count: number, language: Language): Intl.LDMLPluralRule {
  // English does without Intl, whose data takes the CLI several milliseconds to load.
  if (language === "en") return count === 1 ? "one" : "other";
  return new Intl.PluralRules(language).select(count);
}
