import { COMMANDS } from "./commands";
import type { CommandDefinition } from "./definition";
import { GLOBAL_SECTION, type HelpRow, type HelpSection, helpPage } from "./help";
import { HELP_TOPICS } from "./help-topics";
import type { Colors } from "./io/colors";
import { wrap } from "./io/wrap";

export interface HelpLayout {
  colors: Colors;
  /** The terminal's width, or undefined in a pipe. */
  columns: number | undefined;
}

const MAX_WIDTH = 100;
const MIN_DESCRIPTION_WIDTH = 24;
const INDENT = "  ";

export function helpText(path: CommandDefinition[], layout: HelpLayout, extensions: string[] = []): string {
  const page = helpPage(path);
  const isRoot = path.length === 0;
  const prose = (text: string): string[] => (text ? [wrap(text, widthOf(layout)).join("\n")] : []);
  // The groups of the first page line up with each other.
  const termWidth = isRoot ? Math.max(...[...COMMANDS, ...HELP_TOPICS].map(({ name }) => name.length)) : 0;
  const topics = HELP_TOPICS.map(({ name, summary }): HelpRow => [name, summary]);
  const examples = page.examples.flatMap(([line, purpose]) => [layout.colors.dim(`# ${purpose}`), `$ ${line}`]);
  const paragraphs = [
    ...prose(`${page.summary}.`),
    ...prose(page.description),
    ...block("Usage", [page.usage], layout),
    ...block("Aliases", page.aliases, layout),
    ...page.sections.map((section) => sectionText(section, layout, termWidth)),
    ...block("Extensions", extensions, layout),
    ...(isRoot ? [sectionText({ title: "Help topics", rows: topics }, layout, termWidth)] : []),
    sectionText(GLOBAL_SECTION, layout),
    ...block("Examples", examples, layout),
    ...prose(
      path.at(-1)?.run
        ? ""
        : `Run "${page.command} <command> --help"${isRoot ? ' or "isard help <topic>"' : ""} to read more.`,
    ),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}

export function sectionText({ title, rows }: HelpSection, layout: HelpLayout, leastTermWidth = 0): string {
  const hasShortFlag = rows.some(([term]) => /^-\w/.test(term));
  const terms = rows.map(([term]) => (hasShortFlag && term.startsWith("--") ? `    ${term}` : term));
  const termWidth = Math.max(leastTermWidth, ...terms.map((term) => term.length)) + 2;
  const meaningWidth = Math.max(widthOf(layout) - INDENT.length - termWidth, MIN_DESCRIPTION_WIDTH);
  const lines = rows.flatMap(([, meaning], row) =>
    wrap(meaning, meaningWidth).map((line, index) => (index === 0 ? (terms[row] ?? "") : "").padEnd(termWidth) + line),
  );
  return block(title, lines, layout).join("");
}

function block(title: string, lines: string[], { colors }: HelpLayout): string[] {
  if (lines.length === 0) return [];
  return [[colors.bold(title.toUpperCase()), ...lines.map((line) => INDENT + line)].join("\n")];
}

function widthOf({ columns }: HelpLayout): number {
  return Math.min(columns || MAX_WIDTH, MAX_WIDTH);
}
