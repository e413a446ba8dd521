import { quoteArgument } from "../../../system/shell-quoting";

export { quoteArgument };

export function quoteCommand(args: readonly string[]): string {
  return args.map(quoteArgument).join(" ");
}

/** Quotes a command line for this computer: for a POSIX shell, or on Windows for a program's C runtime. */
export function localCommand(platform: NodeJS.Platform, args: readonly string[]): string {
  return platform === "win32" ? args.map(quoteWindowsArgument).join(" ") : quoteCommand(args);
}

export function quoteWindowsArgument(argument: string): string {
  if (/^[\w@+=:./\\-]+$/.test(argument)) return argument;
  return `"${argument.replace(/(\\*)"/g, '$1$1\\"').replace(/(\\+)$/, "$1$1")}"`;
}
