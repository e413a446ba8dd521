/** Quotes one argument for a POSIX shell. Quotes and backslashes go outside the quotes, where fish reads them too. */
export function quoteArgument(argument: string): string {
  if (/^[\w@+:,./-][\w@%+=:,./-]*$/.test(argument)) return argument;
  if (argument === "") return "''";
  return argument.replace(/['\\]|[^'\\]+/g, (part) => (part === "'" || part === "\\" ? `\\${part}` : `'${part}'`));
}
