import { COMMANDS } from "./commands";
import type { CommandDefinition } from "./definition";
import { GLOBAL_SECTION, type HelpSection, helpPage, type Row } from "./help";
import { HELP_TOPICS } from "./help-topics";
import type { Colors } from "./io/colors";
import { wrap } from "./io/wrap";

export interface Screen {
  colors: Colors;
  /** The terminal's width, or undefined in a pipe. */
  columns: number | undefined;
}

const WIDEST = 100;
const NARROWEST_MEANING = 24;
const INDENT = "  ";

export function helpText(path: CommandDefinition[], screen: Screen, extensions: string[] = []): string {
  const page = helpPage(path);
  const isRoot = path.length === 0;
  const prose = (text: string): string[] => (text ? [wrap(text, widthOf(screen)).join("\n")] : []);
  // The groups of the first page line up with each other.
  const termWidth = isRoot ? Math.max(...[...COMMANDS, ...HELP_TOPICS].map(({ name }) => name.length)) : 0;
  const topics = HELP_TOPICS.map(({ name, summary }): Row => [name, summary]);
  const examples = page.examples.flatMap(([line, purpose]) => [screen.colors.dim(`# ${purpose}`), `$ ${line}`]);
  const paragraphs = [
    ...prose(`${page.summary}.`),
    ...prose(page.description),
    ...block("Usage", [page.usage], screen),
    ...block("Aliases", page.aliases, screen),
    ...page.sections.map((section) => sectionText(section, screen, termWidth)),
    ...block("Extensions", extensions, screen),
    ...(isRoot ? [sectionText({ title: "Help topics", rows: topics }, screen, termWidth)] : []),
    sectionText(GLOBAL_SECTION, screen),
    ...block("Examples", examples, screen),
    ...prose(
      path.at(-1)?.run
        ? ""
        : `Run "${page.command} <command> --help"${isRoot ? ' or "isard help <topic>"' : ""} to read more.`,
    ),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}

export function sectionText({ title, rows }: HelpSection, screen: Screen, leastTermWidth = 0): string {
  const hasShortFlag = rows.some(([term]) => /^-\w/.test(term));
  const terms = rows.map(([term]) => (hasShortFlag && term.startsWith("--") ? `    ${term}` : term));
  const termWidth = Math.max(leastTermWidth, ...terms.map((term) => term.length)) + 2;
  const meaningWidth = Math.max(widthOf(screen) - INDENT.length - termWidth, NARROWEST_MEANING);
  const lines = rows.flatMap(([, meaning], row) =>
    wrap(meaning, meaningWidth).map((line, index) => (index === 0 ? (terms[row] ?? "") : "").padEnd(termWidth) + line),
  );
  return block(title, lines, screen).join("");
}

function block(title: string, lines: string[], { colors }: Screen): string[] {
  if (lines.length === 0) return [];
  return [[colors.bold(title.toUpperCase()), ...lines.map((line) => INDENT + line)].join("\n")];
}

function widthOf({ columns }: Screen): number {
  return Math.min(columns || WIDEST, WIDEST);
}
