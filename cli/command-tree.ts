import { COMMANDS } from "./commands";
import { type CommandDefinition, findCommand } from "./definition";

/** Follows command words down the tree. `remaining` is every other word, in order. */
export function walk(args: readonly string[]): { path: CommandDefinition[]; remaining: string[] } {
  const path: CommandDefinition[] = [];
  const remaining = [...args];
  for (;;) {
    const at = wordAt(remaining);
    const found = findCommand(commandsUnder(path), remaining[at]);
    if (!found) return { path, remaining };
    remaining.splice(at, 1);
    path.push(found);
  }
}

/** Returns the index of the next command word, past any global flags, or -1 if another flag or the end comes first. */
export function wordAt(args: readonly string[]): number {
  for (let at = 0; at < args.length; at++) {
    const arg = args[at] ?? "";
    if (arg === "--profile") at++;
    else if (!arg.startsWith("-")) return at;
    else if (!isGlobalFlag(arg)) break;
  }
  return -1;
}

export function isGlobalFlag(arg: string): boolean {
  return /^--(profile(=.*)?|no-input|debug|json)$/.test(arg);
}

/** The values of every `--profile`, in order. */
export function profilesIn(args: readonly string[]): string[] {
  const words = args.flatMap((arg) => arg.split(/(?<=^--profile)=/));
  return words.filter((_word, at) => words[at - 1] === "--profile");
}

export function commandsUnder(path: readonly CommandDefinition[]): CommandDefinition[] {
  return path.length === 0 ? COMMANDS : (path.at(-1)?.subcommands ?? []);
}

/** The path of every command that help shows, each group before its members. */
export function visiblePaths(under: CommandDefinition[] = []): CommandDefinition[][] {
  return commandsUnder(under)
    .filter(({ hidden }) => !hidden)
    .flatMap((command) => [[...under, command], ...visiblePaths([...under, command])]);
}

export function commandLine(path: readonly CommandDefinition[]): string {
  return ["isard", ...path.map(({ name }) => name)].join(" ");
}
