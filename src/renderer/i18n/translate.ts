import type { ErrorData } from "../../common/errors";
import { labels } from "../../common/messages/english-labels";
import { formatText, type Params } from "../../common/messages/format";
import type { Language } from "../../common/messages/languages";
import type { Message } from "../../common/messages/message";

export type Labels = typeof labels;
export type LabelGroup = keyof Labels;

export interface ErrorDisplayText {
  cause: string;
  next: string;
}

/** The content of one file of translations, or of all the files of a language. */
interface Catalog {
  errors?: Record<string, ErrorDisplayText>;
  messages?: Record<string, string>;
  labels?: Record<string, Record<string, string>>;
}

const FILES = import.meta.glob<Catalog>("../../common/messages/*/*.json", { eager: true, import: "default" });

function mergeFiles(language: Language): Catalog {
  const files = Object.entries(FILES).filter(([path]) => path.includes(`/${language}/`));
  const merge = <Section extends keyof Catalog>(section: Section): Catalog[Section] =>
    Object.assign({}, ...files.map(([, file]) => file[section]));
  return { errors: merge("errors"), messages: merge("messages"), labels: merge("labels") };
}

// An error or a message arrives with its English text, so English needs only the labels.
const CATALOGS: Record<Language, Catalog> = { en: { labels }, ca: mergeFiles("ca"), es: mergeFiles("es") };

/** Fills in a text. The `state` and `noun` parameters arrive in English, so they are translated too. */
function format(language: Language, text: string, params: Params): string {
  const translated = { ...params };
  if (typeof params.state === "string") translated.state = translateLabel(language, "states", params.state);
  if (typeof params.noun === "string") translated.noun = translateLabel(language, "nouns", params.noun);
  return formatText(text, translated, language);
}

/** A label in `language`. An unknown key, such as a state that a newer server added, is returned as it is. */
export function translateLabel(language: Language, group: LabelGroup, key: string, params: Params = {}): string {
  const texts = [language, "en" as const]
    .map((candidate) => CATALOGS[candidate].labels?.[group] ?? {})
    .find((candidate) => Object.hasOwn(candidate, key));
  const text = texts?.[key];
  return text === undefined ? key : format(language, text, params);
}

export function translateMessage(language: Language, { code, params, text }: Message): string {
  const translation = CATALOGS[language].messages?.[code];
  return translation ? format(language, translation, params) : text;
}

export function translateError(language: Language, { code, params, message, next }: ErrorData): ErrorDisplayText {
  const translation = CATALOGS[language].errors?.[code];
  if (!translation) return { cause: message, next };
  return {
    cause: format(language, translation.cause, params),
    next: format(language, translation.next, params),
  };
}

export function isLabel(group: LabelGroup, key: string): boolean {
  return Object.hasOwn(labels[group], key);
}
