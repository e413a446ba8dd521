import { foldName } from "../../../common/names/normalize";

const TOKEN = /\[[!^]?[^\]]+\]|./gsu;

export function isGlob(text: string): boolean {
  return /[*?]|\[[^\]]+\]/.test(text);
}

/** Matches names by `*`, `?` and `[a-z]`, ignoring case. A path glob library would treat `/`, `.` and `(` specially. */
export function globMatcher(pattern: string): (name: string) => boolean {
  const [first = "", ...rest] = foldName(pattern).split("*").map(partSource);
  const last = rest.pop();
  // Each part is matched in a look-ahead, which never backtracks, so many stars cost no more than one.
  const middle = rest.map((part, index) => `(?=(.*?${part}))\\${index + 1}`).join("");
  const expression = new RegExp(`^${first}${middle}${last === undefined ? "" : `.*${last}`}$`, "su");
  return (name) => expression.test(foldName(name));
}

function partSource(part: string): string {
  return part.replace(TOKEN, (token) => {
    if (token === "?") return ".";
    return [...token].length === 1 ? literal(token) : classSource(token.slice(1, -1));
  });
}

function classSource(body: string): string {
  const negated = /^[!^]./su.test(body);
  const members = body.slice(negated ? 1 : 0).replace(/(.)(?:-(.))?/gsu, (_, from: string, to: string = from) => {
    return codeOf(from) <= codeOf(to) ? `${literal(from)}-${literal(to)}` : "";
  });
  return `[${negated ? "^" : ""}${members}]`;
}

function literal(character: string): string {
  return `\\u{${codeOf(character).toString(16)}}`;
}

function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}
