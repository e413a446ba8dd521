import { PRODUCT } from "../../src/main/services";
import { commandLine } from "../command-line";
import { commandsUnder, visiblePaths } from "../command-tree";
import type { CommandDefinition } from "../definition";
import { GLOBAL_SECTION, type HelpSection, helpPage } from "../help";
import { HELP_TOPICS } from "../help-topics";

/**
 * Returns the man pages by file name: isard.1, and one such as isard-template-list.1 for each command. `date` is
 * YYYY-MM-DD.
 */
export function manPages(date: string): Map<string, string> {
  return new Map([[], ...visiblePaths()].map((path) => [`${pageName(path)}.1`, manPage(path, date)]));
}

function pageName(path: CommandDefinition[]): string {
  return commandLine(path).replaceAll(" ", "-");
}

function manPage(path: CommandDefinition[], date: string): string {
  const { command, summary, description, usage, aliases, sections, examples } = helpPage(path);
  const members = commandsUnder(path).filter(({ hidden }) => !hidden);
  const related = [...(path.length > 0 ? [path.slice(0, -1)] : []), ...members.map((member) => [...path, member])];
  const lines = [
    `.TH "${roff(pageName(path).toUpperCase())}" 1 ${date} "${PRODUCT.name} ${PRODUCT.version}" "${PRODUCT.name} manual"`,
    // Hyphenation and justification are off, since they would break flags and addresses apart.
    ".nh",
    ".ad l",
    ...section("Name", [`${roff(pageName(path))} \\- ${roff(summary)}`]),
    ...section("Synopsis", [bold(command) + roff(usage.slice(command.length))]),
    ...section(
      "Description",
      (description || `${summary}.`)
        .split(/\n+/)
        .flatMap((text) => [".PP", roff(text)])
        .slice(1),
    ),
    ...section("Aliases", aliases.map(bold)),
    ...[...sections, GLOBAL_SECTION, ...(path.length === 0 ? HELP_TOPICS : [])].flatMap(terms),
    ...section(
      "Examples",
      examples.flatMap(([line, purpose]) => [".TP", `${roff(purpose)}:`, ".nf", bold(line), ".fi"]),
    ),
    ...section("See also", [related.map((other) => `${bold(pageName(other))}(1)`).join(",\n")]),
  ];
  return `${lines.join("\n")}\n`;
}

function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [`.SH "${title.toUpperCase()}"`, ...lines] : [];
}

function terms({ title, rows }: HelpSection): string[] {
  return section(
    title,
    rows.flatMap(([term, meaning]) => [".TP", bold(term), roff(meaning)]),
  );
}

function bold(text: string): string {
  return `\\fB${roff(text)}\\fR`;
}

/**
 * The roff escapes of characters that would otherwise become typographic marks, which cannot be pasted into a shell.
 */
const GLYPHS: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  '"': "\\(dq",
  "~": "\\(ti",
  "^": "\\(ha",
};

function roff(text: string): string {
  const unicode = (character: string): string =>
    `\\[u${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
  return text
    .replace(/[\\'`"~^-]|[^ -~]/gu, (character) => GLYPHS[character] ?? unicode(character))
    .replace(/^\./, "\\&.");
}
