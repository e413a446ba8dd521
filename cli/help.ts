import { commandLine } from "./command-line";
import { COMMANDS } from "./commands";
import {
  COMMAND_GROUPS,
  type CommandDefinition,
  GLOBAL_OPTIONS,
  HELP_OPTION,
  type OptionDefinition,
} from "./definition";

export type HelpRow = [term: string, meaning: string];

export interface HelpSection {
  title: string;
  rows: HelpRow[];
}

/** One help page, before it is laid out for a terminal, for man or for the docs. */
export interface HelpPage {
  command: string;
  summary: string;
  description: string;
  usage: string;
  aliases: string[];
  sections: HelpSection[];
  examples: HelpRow[];
}

const ROOT: CommandDefinition = {
  name: "isard",
  summary: "Work with IsardVDI virtual desktops from the command line",
  examples: [
    ["isard login", "Sign in"],
    ["isard list", "See your desktops"],
    ["isard view fedora", "Start a desktop and open its screen"],
    ["isard ssh fedora", "Or open a shell in it"],
  ],
};

export const GLOBAL_SECTION: HelpSection = {
  title: "Global flags",
  rows: [...GLOBAL_OPTIONS, HELP_OPTION].map(optionRow),
};

export function helpPage(path: CommandDefinition[]): HelpPage {
  const definition = path.at(-1) ?? ROOT;
  const command = commandLine(path);
  const args = definition.arguments ?? [];
  const operands = definition.run
    ? args.map(({ usage }) => usage)
    : [definition.defaultSubcommand ? "[command]" : "<command>"];
  const sections: HelpSection[] = [
    ...(path.length === 0 ? COMMAND_GROUPS : []).map((title) => ({
      title,
      rows: commandRows(COMMANDS.filter(({ group = "Tools" }) => group === title)),
    })),
    { title: "Commands", rows: commandRows(definition.subcommands ?? [], definition.defaultSubcommand) },
    {
      title: "Arguments",
      rows: args.map(({ usage, help, choices }) => [usage, withRemarks(help, [choices && oneOf(choices)])]),
    },
    {
      title: "Flags",
      rows: (definition.options ?? []).filter(({ hidden }) => !hidden).map(optionRow),
    },
  ];
  return {
    command,
    summary: definition.summary,
    description: definition.description ?? "",
    usage: [command, ...operands, "[flags]", ...(definition.rest ? [`[-- ${definition.rest}]`] : [])].join(" "),
    aliases: definition.aliases ?? [],
    sections: sections.filter(({ rows }) => rows.length > 0),
    examples: definition.examples ?? [],
  };
}

function commandRows(commands: CommandDefinition[], byDefault?: string): HelpRow[] {
  return commands
    .filter(({ hidden }) => !hidden)
    .map(({ name, summary }) => [name, name === byDefault ? `${summary} (the default)` : summary]);
}

function optionRow(option: OptionDefinition): HelpRow {
  const hasDefault = option.default !== undefined;
  const remarks = [
    option.choices && oneOf(option.choices),
    option.required && "required",
    hasDefault && `default: ${quoted(String(option.default))}`,
  ];
  return [option.flags, withRemarks(option.help, remarks)];
}

function withRemarks(help: string, remarks: (string | false | undefined)[]): string {
  return remarks.some(Boolean) ? `${help} (${remarks.filter(Boolean).join("; ")})` : help;
}

function oneOf(choices: readonly string[]): string {
  return choices
    .map(quoted)
    .join(", ")
    .replace(/, (?=\S+$)/, " or ");
}

function quoted(value: string): string {
  return /\w/.test(value) ? value : `"${value}"`;
}
