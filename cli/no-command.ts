import { IsardError } from "../src/main/messages/error";
import { thisComputer } from "../src/main/system/computer";
import { type CommandDefinition, findCommand } from "./definition";
import { COMMANDS } from "./definitions";
import { findExtension, listExtensions, runExtension } from "./extensions";
import { helpText } from "./help";
import type { Io } from "./io/io";

/** For a call that runs no built-in command: help, an extension, or a word that we do not know. */
export async function answerWithoutCommand(
  io: Io,
  path: CommandDefinition[],
  args: string[],
  word: string | undefined,
  wantsHelp: boolean,
): Promise<number> {
  const computer = thisComputer();
  const showHelp = (topic: CommandDefinition[]): number => {
    io.write(helpText(topic, io.outColors, topic.length === 0 ? listExtensions(computer) : []));
    return 0;
  };
  if (path.at(-1)?.load) return showHelp(path);
  if (word === "help") return showHelp(args.slice(args.indexOf(word) + 1).reduce(descend, path));
  if (word === undefined) {
    const flag = args.find((arg) => /^-(?!-(profile|no-input|debug|json)\b)/.test(arg));
    if (wantsHelp || !flag) return showHelp(path);
    throw new IsardError("usage", { problem: `Unknown option '${flag.split("=")[0]}'.`, hint: seeHelp(path) });
  }
  const extension = path.length === 0 ? findExtension(computer, word) : undefined;
  if (extension)
    return runExtension(computer, extension, args.slice(0, args.indexOf(word)), args.slice(args.indexOf(word) + 1));
  throw unknownCommand(path, word);
}

function descend(path: CommandDefinition[], word: string): CommandDefinition[] {
  if (word.startsWith("-")) return path;
  const found = findCommand(choicesAt(path), word);
  if (!found) throw unknownCommand(path, word);
  return [...path, found];
}

function choicesAt(path: CommandDefinition[]): CommandDefinition[] {
  return path.length === 0 ? COMMANDS : (path.at(-1)?.subcommands ?? []);
}

function seeHelp(path: CommandDefinition[]): string {
  return `Run "${["isard", ...path.map(({ name }) => name)].join(" ")} --help" to see the commands.`;
}

function unknownCommand(path: CommandDefinition[], word: string): IsardError {
  const typed = word.toLowerCase();
  const near = choicesAt(path)
    .filter(
      ({ hidden, name }) =>
        !hidden && (name.startsWith(typed) || editDistance(name, typed) <= Math.min(2, name.length / 3)),
    )
    .map(({ name }) => `"${name}"`);
  const suggestion = near.length > 0 ? ` Did you mean ${near.join(" or ")}?` : "";
  return new IsardError("usage", { problem: `Unknown command "${word}".${suggestion}`, hint: seeHelp(path) });
}

/** Edits between two words, where swapping two neighbours counts as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swapped));
    }
  }
  return at(a.length, b.length);
}
