import { COMMAND_GROUPS, type CommandDefinition, GLOBAL_OPTIONS, type OptionDefinition, optionsOf } from "./definition";
import { COMMANDS } from "./definitions";
import type { Colors } from "./io/colors";

export type Row = [term: string, meaning: string];

export interface HelpSection {
  title: string;
  rows: Row[];
}

/** One help page, before it is laid out for a terminal, for man or for the docs. */
export interface HelpPage {
  command: string;
  summary: string;
  description: string;
  usage: string;
  aliases: string[];
  sections: HelpSection[];
  examples: Row[];
}

const WIDTH = 100;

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

export const GLOBAL_SECTION: HelpSection = { title: "Global flags", rows: GLOBAL_OPTIONS.map(optionRow) };

export function helpPage(path: CommandDefinition[]): HelpPage {
  const definition = path.at(-1) ?? ROOT;
  const command = ["isard", ...path.map(({ name }) => name)].join(" ");
  const args = definition.arguments ?? [];
  const operands = definition.load
    ? args.map(({ usage }) => usage)
    : [definition.defaultSubcommand ? "[command]" : "<command>"];
  const sections: HelpSection[] = [
    ...(path.length === 0 ? COMMAND_GROUPS : []).map((title) => ({
      title,
      rows: commandRows(COMMANDS.filter(({ group = "Tools" }) => group === title)),
    })),
    { title: "Commands", rows: commandRows(definition.subcommands ?? [], definition.defaultSubcommand) },
    { title: "Arguments", rows: args.map(({ usage, help, choices }) => [usage, help + listed(choices)]) },
    {
      title: "Flags",
      rows: optionsOf(definition)
        .filter(({ hidden }) => !hidden)
        .map(optionRow),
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

export function helpText(path: CommandDefinition[], colors: Colors, extensions: string[]): string {
  const page = helpPage(path);
  const block = (title: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : [`${colors.bold(title.toUpperCase())}\n${lines.map((line) => `  ${line}`).join("\n")}`];
  const isGroup = !path.at(-1)?.load;
  const commandWidth =
    path.length === 0 ? Math.max(...COMMANDS.filter(({ hidden }) => !hidden).map(({ name }) => name.length)) : 0;
  return `${[
    `${page.summary}.`,
    ...(page.description
      ? [
          page.description
            .split("\n")
            .flatMap((line) => wrap(line, WIDTH))
            .join("\n"),
        ]
      : []),
    ...block("Usage", [page.usage]),
    ...block("Aliases", page.aliases.length > 0 ? [page.aliases.join(", ")] : []),
    ...page.sections.flatMap(({ title, rows }) => block(title, columns(rows, commandWidth))),
    ...block("Extensions", extensions),
    ...block(GLOBAL_SECTION.title, columns(GLOBAL_SECTION.rows, 0)),
    ...block(
      "Examples",
      page.examples.flatMap(([line, purpose]) => [colors.dim(`# ${purpose}`), `$ ${line}`]),
    ),
    ...(isGroup ? [`Run "${page.command} <command> --help" to read about a command.`] : []),
  ].join("\n\n")}\n`;
}

function commandRows(commands: CommandDefinition[], byDefault?: string): Row[] {
  return commands
    .filter(({ hidden }) => !hidden)
    .map(({ name, summary }) => [name, name === byDefault ? `${summary} (the default)` : summary]);
}

function optionRow(option: OptionDefinition): Row {
  const hasDefault = option.default !== undefined && typeof option.default !== "boolean";
  const remark = option.required ? " (required)" : hasDefault ? ` (default: ${option.default})` : "";
  return [option.flags, option.help + listed(option.choices) + remark];
}

function listed(choices: readonly string[] | undefined): string {
  return choices ? `: ${choices.join(", ")}` : "";
}

function columns(rows: Row[], leastWidth: number): string[] {
  const hasShortFlag = rows.some(([term]) => /^-\w/.test(term));
  const terms = rows.map(([term]) => (hasShortFlag && term.startsWith("--") ? `    ${term}` : term));
  const width = Math.max(leastWidth, ...terms.map((term) => term.length)) + 2;
  return rows.flatMap(([, meaning], row) =>
    wrap(meaning, WIDTH - width - 2).map((line, index) => (index === 0 ? (terms[row] ?? "") : "").padEnd(width) + line),
  );
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`.{1,${width}}(?:\\s+|$)|\\S+\\s*`, "g"))?.map((line) => line.trimEnd()) ?? [""];
}
