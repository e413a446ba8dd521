import { IsardError } from "../../../common/errors";
import { MAX_DESCRIPTION_LENGTH, NAME_LENGTH } from "../../../common/limits";
import { asObject, asString, isObject, parseJson } from "../json";

const ENTITIES: Readonly<Record<string, string>> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&#39;": "'",
  "&#34;": '"',
};

const ESCAPED_LENGTHS = new Map(Object.entries(ENTITIES).map(([entity, letter]) => [letter, entity.length]));

/** The keys whose values the server never escapes. */
const VERBATIM_KEYS: ReadonlySet<string> = new Set(["password", "token", "content"]);

/** Escapes a text as server 16 does when it stores it. */
export function escapeHtml(text: string): string {
  return Object.entries(ENTITIES).reduce((escaped, [entity, plain]) => escaped.replaceAll(plain, entity), text);
}

const LOOK_ALIKES: Readonly<Record<string, string>> = { "'": "’", '"': "”", "&": "＆", "<": "‹", ">": "›" };

/** Replaces the characters that the server escapes with similar ones that it leaves alone. */
export function avoidEscaping(text: string): string {
  return text.replace(/['"&<>]/g, (character) => LOOK_ALIKES[character] ?? character);
}

export function unescapeHtml<T>(value: T): T;
export function unescapeHtml(value: unknown): unknown {
  if (typeof value === "string") return value.replace(/&(?:amp|lt|gt|#39|#34);/g, (entity) => ENTITIES[entity] ?? "");
  if (Array.isArray(value)) return value.map(unescapeHtml);
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, VERBATIM_KEYS.has(key) ? part : unescapeHtml(part)]),
  );
}

/** Parses server 16's JSON, whose text is HTML-escaped. Each edit would otherwise escape `l'aula` once more. */
export function parseEscapedJson(json: string): unknown {
  const value = parseJson(json);
  return json.includes("&") ? unescapeHtml(value) : value;
}

/** The most characters that the server takes in each field. It counts them after escaping. */
const MAX_LENGTHS = { name: NAME_LENGTH.max, desktop_name: NAME_LENGTH.max, description: MAX_DESCRIPTION_LENGTH };

/** Explains the server's refusal of a body whose text is too long only once it is escaped. */
export function explainEscapedLength(error: IsardError, body: unknown): IsardError {
  if (error.code !== "request-invalid") return error;
  for (const [field, max] of Object.entries(MAX_LENGTHS)) {
    const text = asString(asObject(body)[field]);
    const length = [...text].reduce((sum, letter) => sum + (ESCAPED_LENGTHS.get(letter) ?? 1), 0);
    if (length > max) return new IsardError("text-too-long-escaped", { text, max, excess: length - max });
  }
  return error;
}
