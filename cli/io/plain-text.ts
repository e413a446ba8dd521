// biome-ignore-all lint/suspicious/noControlCharactersInRegex: finding control characters is this file's job

/** Controls that a terminal would obey, and the marks that reorder text on screen. Tab and newline are not here. */
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Text that a terminal can only show. */
export function plainText(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(CONTROLS, "\uFFFD");
}

/** The same on one line, for a table cell, a prompt or a progress line. */
export function plainLine(text: string): string {
  return plainText(text).replace(/[\t\n]+/g, " ");
}

/** JSON escapes only the lowest controls by itself. The value is the same either way. */
export function plainJson(value: unknown, indent?: number): string {
  return JSON.stringify(value ?? null, null, indent).replace(
    CONTROLS,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
