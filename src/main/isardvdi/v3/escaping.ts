import { isObject, parseJson } from "../json";

const ENTITIES: Readonly<Record<string, string>> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&#39;": "'",
  "&#34;": '"',
};

/** The keys whose values the server never escapes. */
const VERBATIM_KEYS: ReadonlySet<string> = new Set(["password", "token", "content"]);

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
