import type { CommandContext } from "./context";

/** Commands as data. The parser, help, completions, man pages and the docs' reference all read these. */
export interface CommandDefinition {
  name: string;
  aliases?: string[];
  /** One line, with no full stop. */
  summary: string;
  description?: string;
  /** For top-level commands: the heading in `isard --help`. */
  group?: CommandGroup;
  hidden?: boolean;
  arguments?: ArgumentDefinition[];
  options?: OptionDefinition[];
  /** Adds `--json`. */
  json?: boolean;
  /** Hands what follows `--` to `context.rest`, apart from the arguments. The value is its name in the usage line. */
  rest?: string;
  examples?: [command: string, purpose: string][];
  subcommands?: CommandDefinition[];
  /** The subcommand that runs when none is named. */
  defaultSubcommand?: string;
  load?: () => Promise<{ run: Run }>;
}

/** Called with each argument, then the flags in camel case. A number that it returns is the exit code. */
export type Run = (context: CommandContext, ...input: never[]) => Promise<unknown>;

export const COMMAND_GROUPS = ["Desktops", "Inside a desktop", "Teaching", "Account", "Tools"] as const;
export type CommandGroup = (typeof COMMAND_GROUPS)[number];

export type Completion = "desktop" | "template" | "profile" | "file";

export interface ArgumentDefinition {
  /** `<name>`, `[name]` or `[name...]`. */
  usage: string;
  help: string;
  choices?: readonly string[];
  complete?: Completion;
}

export interface OptionDefinition {
  /** Such as `-w, --wait`, `--timeout <seconds>` or `--no-open`. */
  flags: string;
  help: string;
  default?: string | number | boolean;
  /** Parses the value as a number, which may be followed by `unit`. Left out, it stays text. */
  number?: { min: number; max?: number; integer?: boolean; unit?: RegExp };
  choices?: readonly string[];
  /** May be given several times; the value is then a list. */
  repeatable?: boolean;
  required?: boolean;
  /** Camel-case names of flags that may not be given with it. */
  conflicts?: string[];
  hidden?: boolean;
  complete?: Completion;
}

export const JSON_OPTION: OptionDefinition = { flags: "--json", help: "Print the result, or the error, as JSON" };

/** Every command takes these, before or after its name. */
export const GLOBAL_OPTIONS: OptionDefinition[] = [
  { flags: "--profile <name>", help: "Use this saved server and account", complete: "profile" },
  { flags: "--no-input", help: "Never ask; fail where an answer is needed" },
  { flags: "--debug", help: "Print requests and other diagnostics, with secrets removed" },
];

export const HELP_OPTION: OptionDefinition = { flags: "-h, --help", help: "Show help" };

export const YES_OPTION: OptionDefinition = { flags: "-y, --yes", help: "Do not ask for confirmation" };

export const GIGABYTES = / ?G(i?B)?$/i;

export function timeoutOption(help: string, seconds?: number): OptionDefinition {
  return { flags: "--timeout <seconds>", help, default: seconds, number: { min: 0 } };
}

export function optionsOf(definition: CommandDefinition): OptionDefinition[] {
  return [...(definition.options ?? []), ...(definition.json ? [JSON_OPTION] : [])];
}

export function findCommand(
  among: CommandDefinition[] | undefined,
  word: string | undefined,
): CommandDefinition | undefined {
  return among?.find(({ name, aliases }) => name === word || aliases?.some((alias) => alias === word));
}
