import { parseJson } from "../error-mapping";
import { isRow } from "../parsers/fields";

const ENTITIES: Readonly<Record<string, string>> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&#39;": "'",
  "&#34;": '"',
};

/** The server never escapes these. */
const VERBATIM_KEYS: ReadonlySet<string> = new Set(["password", "token", "content"]);

export function unescaped<T>(value: T): T;
export function unescaped(value: unknown): unknown {
  if (typeof value === "string") return value.replace(/&(?:amp|lt|gt|#39|#34);/g, (entity) => ENTITIES[entity] ?? "");
  if (Array.isArray(value)) return value.map(unescaped);
  if (!isRow(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, VERBATIM_KEYS.has(key) ? part : unescaped(part)]),
  );
}

/** Server 16 stores text HTML-escaped. Left so, `l'aula` would be escaped once more by each edit. */
export function parseEscapedJson(json: string): unknown {
  const value = parseJson(json);
  return json.includes("&") ? unescaped(value) : value;
}
