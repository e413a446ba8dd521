import { type Document, type ErrorCode, isScalar, type Scalar, visit, type YAMLError } from "yaml";
import { IsardError } from "../../../common/errors";

/** A mistake, and its offset in the file's text. */
export interface Mistake {
  offset: number;
  error: IsardError;
}

/** The parser's errors that usually come from a value with a colon, a brace, a quote or a backslash. */
const QUOTING_ERRORS: readonly ErrorCode[] = [
  "BAD_DQ_ESCAPE",
  "BAD_SCALAR_START",
  "BLOCK_AS_IMPLICIT_KEY",
  "BLOCK_IN_FLOW",
  "TAG_RESOLVE_FAILED",
  "UNEXPECTED_TOKEN",
];

/** Turns a parser's error into one for the user. It never quotes the line, which may hold a password. */
export function describeSyntaxError({ code, pos: [offset], message }: YAMLError, text: string): Mistake {
  const reason = message.replace(/: .*/s, "");
  if (/^[a-z]+:[^\s:]/i.test(text.slice(offset))) return { offset, error: new IsardError("yaml-space-missing") };
  if (code === "MULTIPLE_DOCS") return { offset, error: new IsardError("yaml-several-documents") };
  return {
    offset,
    error: new IsardError(QUOTING_ERRORS.includes(code) ? "yaml-needs-quotes" : "yaml-syntax", { reason }),
  };
}

/** Whether a text is between a word processor's quotation marks, which YAML keeps as part of it. */
export function hasCurlyQuotes(text: string): boolean {
  return /^[“‘].*[”’]$/s.test(text);
}

/** Finds unquoted values that are valid YAML, but do not mean what their author typed. */
export function findMisreadValues(document: Document, text: string): Mistake[] {
  const mistakes: Mistake[] = [];
  const add = ({ range }: Scalar, error: IsardError): void => void mistakes.push({ offset: range?.[0] ?? 0, error });
  visit(document, {
    Map(_, { flow, items }) {
      // `{ output: 1,5 }` has a second key, `5`, with no value.
      for (const { key, value } of flow ? items.slice(1) : [])
        if (isScalar(key) && value === null) add(key, new IsardError("yaml-cut-at-comma"));
    },
    Scalar(_, scalar) {
      const { type, value, range } = scalar;
      if (type !== "PLAIN" || typeof value !== "string" || !range) return;
      if (hasCurlyQuotes(value)) add(scalar, new IsardError("yaml-curly-quotes"));
      // In `grep "a #b" file`, a comment begins inside the shell's quotes.
      const openQuote = /["']/.exec(value.replace(/"[^"]*"|'[^']*'|(?<=\p{L})'/gu, ""))?.[0];
      const comment = /^[ \t]+#.*/.exec(text.slice(range[1]))?.[0];
      if (openQuote && comment?.includes(openQuote)) add(scalar, new IsardError("yaml-cut-at-hash"));
    },
  });
  return mistakes;
}
