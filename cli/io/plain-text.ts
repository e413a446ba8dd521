// biome-ignore-all lint/suspicious/noControlCharactersInRegex: finding control characters is this file's job

/** The control characters that a terminal would obey, and the marks that reorder text. Tab and newline are left out. */
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Replaces control characters, so that a terminal shows the text and obeys none of it. */
export function plainText(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(CONTROLS, "\uFFFD");
}

/** Does the same and joins the lines, for a table cell, a prompt or a progress line. */
export function plainLine(text: string): string {
  return plainText(text).replace(/[\t\n]+/g, " ");
}

/**
 * Returns JSON with every control character escaped. `JSON.stringify` escapes only those below U+0020. With `ascii`,
 * every character outside ASCII is escaped too.
 */
export function plainJson(value: unknown, { indent, ascii }: { indent?: number; ascii?: boolean } = {}): string {
  return JSON.stringify(value ?? null, null, indent).replace(
    ascii ? /[\x7f-\uffff]/g : CONTROLS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
