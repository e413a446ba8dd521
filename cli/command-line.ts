import { type CommandDefinition, findCommand } from "./definition";

/** The commands that scripts and OpenSSH call most often. Each loads without the others, which saves 4 ms. */
const FREQUENT_COMMANDS = new Map<string | undefined, () => Promise<{ default: CommandDefinition }>>([
  ["list", () => import("./commands/list")],
  ["show", () => import("./commands/show")],
  ["start", () => import("./commands/start")],
  ["stop", () => import("./commands/stop")],
  ["exec", () => import("./commands/exec")],
  ["cp", () => import("./commands/cp")],
  ["ssh-proxy", () => import("./commands/ssh-proxy")],
]);

/** Loads the top-level commands that `args` may name. */
export async function loadCommandsFor(args: readonly string[]): Promise<CommandDefinition[]> {
  const loadOne = FREQUENT_COMMANDS.get(args[wordAt(args)]);
  return loadOne ? [(await loadOne()).default] : (await import("./commands")).COMMANDS;
}

/** Follows command words down the tree. `remaining` is every other word, in order. */
export function walk(
  args: readonly string[],
  topLevel: CommandDefinition[],
): { path: CommandDefinition[]; remaining: string[] } {
  const path: CommandDefinition[] = [];
  const remaining = [...args];
  for (;;) {
    const at = wordAt(remaining);
    const found = findCommand(path.length === 0 ? topLevel : path.at(-1)?.subcommands, remaining[at]);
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

export function commandLine(path: readonly CommandDefinition[]): string {
  return ["isard", ...path.map(({ name }) => name)].join(" ");
}
