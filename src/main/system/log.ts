/** Logs one line of diagnostics. Front ends pass every line through `redact`, but callers must still pass no secret. */
export type Log = (line: string) => void;

const SECRETS: readonly (readonly [RegExp, string])[] = [
  [/eyJ[\w-]+\.[\w-]+\.[\w-]*/g, "[token]"],
  [/-----BEGIN [A-Z ]*PRIVATE KEY-----[\s\S]*?(?:-----END [A-Z ]*PRIVATE KEY-----|$)/g, "[private key]"],
  [/\b(Bearer|Basic) [\w.~+/=-]{8,}/g, "$1 [removed]"],
  [/(:\/\/)[^\s/@]+@/g, "$1[removed]@"],
  [
    /((?:password|passwd|token|secret|api_key|cookie|SAMLResponse)["']?\s*[=:]\s*)("(?:[^"\\]|\\.)*"|[^\s&]+)/gi,
    "$1[removed]",
  ],
];

/** Removes tokens, private keys and passwords from a text. */
export function redact(text: string): string {
  return SECRETS.reduce((cleaned, [pattern, replacement]) => cleaned.replace(pattern, replacement), text);
}
