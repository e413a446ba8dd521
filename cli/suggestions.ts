import { commandsUnder, visiblePaths } from "./command-tree";
import { type CommandDefinition, findCommand } from "./definition";

const MAX_SUGGESTIONS = 3;

/** The names that other tools give to our commands. */
const OTHER_NAMES = new Map([
  ["status", ["list", "whoami"]],
  ["connect", ["view", "ssh"]],
  ["open", ["view", "ssh"]],
  ["shell", ["ssh"]],
  ["run", ["exec", "start"]],
  ["scp", ["cp"]],
  ["copy", ["cp"]],
  ["shutdown", ["stop"]],
  ["reboot", ["restart"]],
  ["rename", ["edit"]],
  ["new", ["create"]],
]);

/** Suggests commands for a mistyped word: the nearest at its level, then any of that name in another group. */
export function suggestCommands(path: CommandDefinition[], word: string): string[] {
  const typed = word.toLowerCase();
  const synonyms = path.length === 0 ? OTHER_NAMES.get(typed) : undefined;
  if (synonyms) return synonyms;
  const scored = commandsUnder(path)
    .filter(({ hidden }) => !hidden)
    .map(({ name, aliases = [] }) => ({
      name,
      edits: Math.min(...[name, ...aliases].map((known) => distanceTo(known, typed))),
    }));
  const least = Math.min(...scored.map(({ edits }) => edits));
  const elsewhere = visiblePaths()
    .filter((other) => findCommand(other.slice(-1), typed))
    .map((other) => other.map(({ name }) => name).join(" "))
    .map((line) => (path.length > 0 ? `isard ${line}` : line));
  const near = scored.filter(({ edits }) => edits === least && edits < Infinity).map(({ name }) => name);
  return (least === 0 ? near : [...near, ...elsewhere]).slice(0, MAX_SUGGESTIONS);
}

/** Returns the edit distance to a command's name, or Infinity if they are not alike. A prefix counts as one edit. */
function distanceTo(known: string, typed: string): number {
  if (typed !== "" && known.startsWith(typed)) return Number(known !== typed);
  const limit = Math.min(2, known.length / 3);
  const edits = Math.abs(known.length - typed.length) > limit ? Infinity : editDistance(known, typed);
  return edits <= limit ? edits : Infinity;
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
