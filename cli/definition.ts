import type { BaseContext, CommandContext } from "./context";

/** A command or a group of commands. The parser, help, completion, man pages and docs/commands.md all read it. */
export interface CommandDefinition extends CommandInfo {
  arguments?: ArgumentDefinition[];
  options?: OptionDefinition[];
  subcommands?: CommandDefinition[];
  /** The subcommand that runs when none is named. */
  defaultSubcommand?: string;
  /** Runs the command with what the parser read. A group has none. */
  run?: (context: BaseContext, args: unknown[], flags: Record<string, unknown>) => Promise<unknown>;
}

interface CommandInfo {
  name: string;
  aliases?: string[];
  /** One line, with no full stop. */
  summary: string;
  description?: string;
  /** The heading in `isard --help` under which a top-level command is listed. */
  group?: CommandGroup;
  hidden?: boolean;
  /** The usage line's name for what follows `--`. With it, those words go to `context.rest`, not to the arguments. */
  rest?: string;
  examples?: [command: string, purpose: string][];
}

export const COMMAND_GROUPS = [
  "Desktops",
  "Inside a desktop",
  "Teaching",
  "Managing a school",
  "Account",
  "Tools",
] as const;
export type CommandGroup = (typeof COMMAND_GROUPS)[number];

export type Completion = "desktop" | "template" | "profile" | "file";

export interface ArgumentDefinition {
  /** `<name>` is required, `[name]` is optional, and `<name...>` and `[name...]` are lists. */
  usage: string;
  help: string;
  choices?: readonly string[];
  complete?: Completion;
}

/** A flag as a command declares it. Its key is its long name in camel case: `dryRun` is `--dry-run`. */
export interface FlagDefinition extends FlagRules {
  /** The letter of the short form. */
  short?: string;
  /** What help calls the value, as in `--timeout <seconds>`. A flag without it is a switch. */
  value?: string;
  help?: string;
  /** The help of the `--no-` form. A switch that has only this form is on by default. */
  negation?: string;
}

export type FlagDefinitions = Record<string, FlagDefinition>;

interface FlagRules {
  default?: string | number;
  /** Parses the value as a number, which may be followed by `unit`. Without it the value is text. */
  number?: { min: number; max?: number; integer?: boolean; unit?: RegExp };
  choices?: readonly string[];
  /** The flag may be given several times, and its value is a list. */
  repeatable?: boolean;
  /** The flag names one thing, so a second, different value is a usage error. Otherwise the last value wins. */
  single?: boolean;
  required?: boolean;
  /** The keys of the flags that may not be given with this one. */
  conflicts?: readonly string[];
  hidden?: boolean;
  complete?: Completion;
}

/** One form of a flag, as the parser and help take it. */
export interface OptionDefinition extends FlagRules {
  /** Such as `-w, --wait`, `--timeout <seconds>` or `--no-open`. */
  flags: string;
  help: string;
  /** It is the `--no-` form of a switch. */
  negates?: boolean;
}

type Text<D> = D extends { choices: readonly (infer Choice)[] } ? Choice : string;

type ArgumentValue<D> = D extends { usage: `${string}...${string}` }
  ? Text<D>[]
  : D extends { usage: `<${string}` }
    ? Text<D>
    : Text<D> | undefined;

type ArgumentValues<A> = { [Key in keyof A]: ArgumentValue<A[Key]> };

type FlagValue<D> = D extends { number: object }
  ? number
  : D extends { repeatable: true }
    ? string[]
    : D extends { value: string }
      ? Text<D>
      : boolean;

type AlwaysSet = { default: unknown } | { required: true } | { negation: string; help?: undefined };

/** The parsed values of a set of flags, for a function that several commands share: `FlagValues<typeof bookFlags>`. */
export type FlagValues<F> = {
  -readonly [Key in keyof F as F[Key] extends AlwaysSet ? Key : never]: FlagValue<F[Key]>;
} & {
  -readonly [Key in keyof F as F[Key] extends AlwaysSet ? never : Key]?: FlagValue<F[Key]>;
};

interface CommandSpec<A, F, Context> extends CommandInfo {
  arguments?: A;
  flags?: F & Record<string, FlagDefinition & { conflicts?: readonly NoInfer<keyof F>[] }>;
  /** A number that it returns is the exit code. */
  run(context: Context, args: ArgumentValues<A>, flags: FlagValues<F>): Promise<unknown>;
}

/** Declares a command. The compiler infers the types of `run`'s arguments and flags from their definitions. */
export function defineCommand<
  const A extends Record<string, ArgumentDefinition> = Record<never, ArgumentDefinition>,
  const F extends FlagDefinitions = Record<never, FlagDefinition>,
>({ run, ...spec }: CommandSpec<A, F, CommandContext>): CommandDefinition {
  return defineCommandWithoutAccount<A, F>({
    ...spec,
    run: async (context, args, flags) =>
      run({ ...context, account: await context.services.openAccount() }, args, flags),
  });
}

/** Declares a command that must work with no valid profile, such as `login`. */
export function defineCommandWithoutAccount<
  const A extends Record<string, ArgumentDefinition> = Record<never, ArgumentDefinition>,
  const F extends FlagDefinitions = Record<never, FlagDefinition>,
>({ arguments: args, flags, run, ...info }: CommandSpec<A, F, BaseContext>): CommandDefinition {
  const keys = Object.keys(args ?? {});
  return {
    ...info,
    arguments: Object.values(args ?? {}),
    // A getter, since every start defines all the commands and reads the options of one.
    get options() {
      return toOptions(flags ?? {});
    },
    run(context, values, flagValues) {
      const named = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
      // The parser is built from these same definitions, so its values have the inferred types.
      return run(context, named as ArgumentValues<A>, flagValues as FlagValues<F>);
    },
  };
}

/** Declares a command that only holds others, such as `isard trash`. */
export function defineGroup(
  group: CommandInfo & { subcommands: CommandDefinition[]; defaultSubcommand?: string },
): CommandDefinition {
  return group;
}

function toOptions(flags: FlagDefinitions): OptionDefinition[] {
  return Object.entries(flags).flatMap(([key, { short, value, help, negation, ...rules }]) => {
    const long = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const usage = `${short ? `-${short}, ` : ""}--${long}${value ? ` <${value}>` : ""}`;
    return [
      ...(help ? [{ ...rules, flags: usage, help }] : []),
      ...(negation ? [{ ...rules, flags: `--no-${long}`, help: negation, negates: true }] : []),
    ];
  });
}

/** The flags that every command takes, before or after its name. */
export const GLOBAL_OPTIONS: OptionDefinition[] = [
  { flags: "--profile <name>", help: "Use this saved server and account", complete: "profile", single: true },
  { flags: "--no-input", help: "Never ask; fail where an answer is needed" },
  { flags: "--debug", help: "Print requests and other diagnostics, with secrets removed" },
];

export const HELP_OPTION: OptionDefinition = { flags: "-h, --help", help: "Show help" };

export function findCommand(
  among: CommandDefinition[] | undefined,
  word: string | undefined,
): CommandDefinition | undefined {
  return among?.find(({ name, aliases }) => name === word || aliases?.some((alias) => alias === word));
}
