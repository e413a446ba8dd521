/** Wraps a text at spaces. A word longer than the line, such as an address, stays whole. */
export function wrap(text: string, width: number): string[] {
  const pieces = new RegExp(`.{1,${width}}(?:\\s+|$)|\\S+\\s*`, "g");
  return text.split("\n").flatMap((line) => line.match(pieces)?.map((piece) => piece.trimEnd()) ?? [""]);
}
