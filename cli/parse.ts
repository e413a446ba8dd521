import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { IsardError } from "../src/common/errors";
import { commandLine, loadCommandsFor, walk, wordAt } from "./command-line";
import type { BaseContext } from "./context";
import { type CommandDefinition, findCommand, GLOBAL_OPTIONS, HELP_OPTION, type OptionDefinition } from "./definition";
import type { Io } from "./io/io";
import { powerShellHint } from "./powershell-hint";

export interface Invocation {
  /** The top-level command. */
  name: string;
  /** Runs the command with the parsed arguments and flags. */
  execute(context: BaseContext): Promise<unknown>;
  rest: string[];
  profile?: string;
}

interface GlobalValues {
  profile?: string;
  noInput?: boolean;
  debug?: boolean;
  json?: boolean;
  help?: boolean;
}

/** Parses the command line. It returns an exit code when help or an extension has already answered the call. */
export async function parseCommandLine(args: string[], io: Io): Promise<Invocation | number> {
  const dashes = args.indexOf("--");
  const beforeDashes = dashes < 0 ? args : args.slice(0, dashes);
  io.json = beforeDashes.includes("--json");

  const { path, remaining } = walk(args, await loadCommandsFor(args));
  const definition = path.at(-1);
  const wantsHelp = beforeDashes.includes("--help") || beforeDashes.includes("-h");
  const fallback = findCommand(definition?.subcommands, definition?.defaultSubcommand);
  const leaf = definition?.run ? definition : !wantsHelp && wordAt(remaining) < 0 ? fallback : undefined;
  if (!leaf?.run || wantsHelp) {
    const { runHelpOrExtension } = await import("./help-or-extension");
    return runHelpOrExtension(io, path, remaining, wantsHelp);
  }

  const { run } = leaf;
  const restAt = leaf.rest ? remaining.indexOf("--") : -1;
  const command = parseLeaf(leaf, path, restAt < 0 ? remaining : remaining.slice(0, restAt));
  const flags = command.opts<GlobalValues>();
  io.json = flags.json === true;
  io.debugging = flags.debug === true;
  io.mayAsk = !flags.noInput;
  const rest = restAt < 0 ? [] : remaining.slice(restAt + 1);
  return {
    name: path[0]?.name ?? "",
    execute: (context) => run(context, command.processedArgs, command.opts()),
    rest,
    profile: flags.profile,
  };
}

function parseLeaf(definition: CommandDefinition, path: CommandDefinition[], args: string[]): Command {
  const command = new Command(definition.name)
    .exitOverride()
    .helpOption(false)
    .configureOutput({ outputError: () => {} })
    .action(() => {});
  for (const { usage, help, choices } of definition.arguments ?? []) {
    const argument = new Argument(usage, help);
    command.addArgument(choices ? argument.choices(choices) : argument);
  }
  for (const option of [...(definition.options ?? []), ...GLOBAL_OPTIONS, HELP_OPTION]) {
    const built = buildOption(option);
    command.addOption(built);
    if (option.single) refuseSecondValue(command, built);
  }
  try {
    return command.parse(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    const hint = `${likelyCause(definition, error)}Run "${commandLine(path)} --help" to see how it is used.`;
    throw new IsardError("usage", { problem: asSentence(error.message), hint });
  }
}

/** Makes a second, different value of `option` a usage error. The parser would silently drop the first. */
function refuseSecondValue(command: Command, option: Option): void {
  const values = new Set<string>();
  command.on(`option:${option.name()}`, (value: string) => {
    if (values.add(value).size > 1)
      command.error(`option '${option.flags}' was given twice, with different values. Give only one`);
  });
}

function likelyCause(definition: CommandDefinition, { code, message }: CommanderError): string {
  const isExcess = code === "commander.excessArguments";
  const isForeignFlag = code === "commander.unknownOption" && !message.includes("Did you mean");
  const quotes = isExcess && definition.arguments?.length ? "Put a name with spaces in quotes. " : "";
  return (
    quotes +
    (definition.rest && (isExcess || isForeignFlag) ? `Put the ${definition.rest} after --. ${powerShellHint()}` : "")
  );
}

function asSentence(complaint: string): string {
  const [first = "", suggestion] = complaint.replace(/^error: /, "").split("\n");
  // An unknown flag's value and stray arguments are left out of the message, since either may be a password.
  const safe = first.replace(/^(unknown option '[^=]*)=.*'$/, "$1'").replace(/^(too many arguments).*/, "$1");
  const sentence = safe.charAt(0).toUpperCase() + safe.slice(1).replace(/\.?$/, ".");
  return suggestion ? `${sentence} ${suggestion.replace(/^\(|\)$/g, "")}` : sentence;
}

function buildOption(definition: OptionDefinition): Option {
  const { flags, help, number, choices, repeatable, required, conflicts } = definition;
  const option = new Option(flags, help).makeOptionMandatory(required === true).conflicts([...(conflicts ?? [])]);
  // A switch such as `--no-input` or `--no-iso` is no negation, which would overwrite the value of `--input` or `--iso`.
  option.negate = definition.negates === true;
  if (choices) option.choices(choices);
  if (number) option.argParser((text) => parseNumber(text, number));
  if (repeatable) option.argParser((text, earlier: string[] | undefined) => [...(earlier ?? []), text]);
  return definition.default === undefined ? option : option.default(definition.default);
}

function parseNumber(typed: string, rule: NonNullable<OptionDefinition["number"]>): number {
  const { min, max = Infinity, integer, unit } = rule;
  const text = unit ? typed.replace(unit, "") : typed;
  // A decimal comma is accepted, as our users write it, but not before three digits, where it could separate thousands.
  const value = /^-?\d+(\.\d+|,\d\d?)?$/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
  if (value >= min && value <= max && (!integer || Number.isInteger(value))) return value;
  const range = max === Infinity ? `of ${min} or more` : `from ${min} to ${max}`;
  throw new InvalidArgumentError(`It must be a ${integer ? "whole " : ""}number ${range}.`);
}
