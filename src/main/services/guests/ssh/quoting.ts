/** One word for a POSIX shell. Quotes and backslashes stand outside the quotes, where fish reads them the same way. */
export function quoteWord(word: string): string {
  if (/^[\w@+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  if (word === "") return "''";
  return word.replace(/['\\]|[^'\\]+/g, (part) => (part === "'" || part === "\\" ? `\\${part}` : `'${part}'`));
}

export function quoteCommand(words: readonly string[]): string {
  return words.map(quoteWord).join(" ");
}

/** A command line for this computer. On Windows, as a program's C runtime splits it. */
export function localCommand(platform: NodeJS.Platform, words: readonly string[]): string {
  return platform === "win32" ? words.map(quoteWindowsWord).join(" ") : quoteCommand(words);
}

function quoteWindowsWord(word: string): string {
  if (/^[\w@+=:./\\-]+$/.test(word)) return word;
  return `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/(\\+)$/, "$1$1")}"`;
}
