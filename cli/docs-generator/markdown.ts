import { commandLine } from "../command-line";
import { visiblePaths } from "../command-tree";
import { COMMAND_GROUPS, type CommandDefinition } from "../definition";
import { GLOBAL_SECTION, type HelpSection, helpPage } from "../help";
import { HELP_TOPICS } from "../help-topics";

/** Returns the text of docs/commands.md. */
export function commandReference(): string {
  const groups = COMMAND_GROUPS.map((title) => ({
    title,
    paths: visiblePaths().filter(([top]) => (top?.group ?? "Tools") === title),
  }));
  const contents = groups.map(
    ({ title, paths }) =>
      `| ${title} | ${paths
        .filter((path) => path.length === 1)
        .map(link)
        .join(", ")} |`,
  );
  const blocks = [
    "# Commands",
    "`node scripts/reference.mjs docs` writes this page from `cli/commands/`, which also feeds `--help`, the man pages and completion. [Scripting](reference/scripting.md) covers the output and errors.",
    ["| Group | Commands |", "|---|---|", ...contents].join("\n"),
    "Every command takes these flags, before or after its name.",
    table(GLOBAL_SECTION),
    ...groups.flatMap(({ title, paths }) => [`## ${title}`, ...paths.flatMap(entry)]),
    ...HELP_TOPICS.flatMap((topic) => [`## ${topic.title}`, table(topic)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function link(path: CommandDefinition[]): string {
  return `[${path.at(-1)?.name}](#${commandLine(path).replaceAll(" ", "-")})`;
}

function entry(path: CommandDefinition[]): string[] {
  const { command, summary, description, usage, aliases, sections, examples } = helpPage(path);
  const alsoCalled = aliases.length > 0 ? ` Also called ${aliases.map((alias) => `\`${alias}\``).join(", ")}.` : "";
  const lines = examples.flatMap(([line, purpose]) => [`# ${purpose}`, line]);
  return [
    `${"#".repeat(path.length + 2)} ${command}`,
    `${prose(summary)}.${alsoCalled}`,
    `\`\`\`\n${usage}\n\`\`\``,
    prose(description),
    ...sections.map(table),
    lines.length > 0 ? `\`\`\`sh\n${lines.join("\n")}\n\`\`\`` : "",
  ].filter(Boolean);
}

function table({ title, rows }: HelpSection): string {
  const lines = rows.map(
    ([term, meaning]) =>
      `| ${[`\`${term}\``, prose(meaning)].map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`,
  );
  return [`| ${title} | Meaning |`, "|---|---|", ...lines].join("\n");
}

/** Escapes what Markdown would read as mark-up, outside code spans. */
function prose(text: string): string {
  return text.replace(/`[^`]*`|[*<[~\\]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}
