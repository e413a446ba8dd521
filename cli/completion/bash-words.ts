// Unlike the other shells, bash neither unquotes the words that it hands over nor quotes what it is handed.

type Quote = "" | "'" | '"';

export interface TypedLine {
  /** The unquoted words. The last is the one under the cursor, and may be empty. */
  words: string[];
  /** The quote that is still open. */
  quote: Quote;
}

/** Splits as bash does, but expands nothing. */
export function splitLine(line: string): TypedLine {
  const words: string[] = [];
  let word: string | undefined;
  let quote: Quote = "";
  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    if (!quote && " \t\n".includes(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word ??= "";
    const isEscape = character === "\\" && (!quote || (quote === '"' && '$`"\\'.includes(line.charAt(at + 1))));
    if (isEscape) word += line.charAt(++at);
    else if (character === quote) quote = "";
    else if (!quote && (character === "'" || character === '"')) quote = character;
    else word += character;
  }
  return { words: [...words, word ?? ""], quote };
}

/**
 * What to put in place of `tail`, so that the word under the cursor becomes a given value. Readline replaces only
 * that end of the line: what follows an open quote, a colon or an equals sign.
 */
export function replacerFor(line: string, tail: string): (value: string) => string {
  const { words, quote } = splitLine(line.slice(0, line.length - tail.length));
  const keptLength = words.at(-1)?.length ?? 0;
  return (value) => {
    const text = value.slice(keptLength);
    if (!quote) return text.replace(/[^\w@%+=:,./\u0080-\uffff-]/g, "\\$&");
    const inner =
      quote === "'" ? text.replaceAll("'", "'\\''") : text.replace(/[$`"\\]/g, "\\$&").replaceAll("!", '"\\!"');
    // Readline takes a quote at either end for the one that opens or closes the word.
    return (inner.startsWith(quote) ? quote : "") + inner + (inner.endsWith(quote) ? quote : "");
  };
}
