import { looseName } from "../../src/common/names/normalize";
import { loadCommandsFor, profilesIn, walk, wordAt } from "../command-line";
import {
  type ArgumentDefinition,
  type CommandDefinition,
  type Completion,
  findCommand,
  GLOBAL_OPTIONS,
  HELP_OPTION,
  type OptionDefinition,
} from "../definition";
import { HELP_TOPICS } from "../help-topics";
import { plainLine } from "../io/plain-text";

export interface Candidate {
  /** The whole word, unquoted. */
  value: string;
  description?: string;
}

/** The completions for a word. `files` tells the shell to complete a file name itself. */
export type Completions = Candidate[] | "files";

export type CompletedName = Exclude<Completion, "file">;

export interface CompletionSources {
  names(kind: CompletedName, profile: string | undefined, typed: string): Promise<string[]>;
  extensions(): Promise<string[]>;
}

/**
 * Returns every word that may follow `before`, the words after `isard`. The list is not filtered by `typed`, since zsh
 * and fish filter it themselves.
 */
export async function completionsFor(
  before: string[],
  typed: string,
  sources: CompletionSources,
): Promise<Completions> {
  const helpAt = wordAt(before);
  const isHelp = before[helpAt] === "help";
  const words = isHelp ? before.slice(helpAt + 1) : before;
  const { path, remaining } = walk(words, await loadCommandsFor(words));
  const command = path.at(-1);
  const leaf = command?.run ? command : findCommand(command?.subcommands, command?.defaultSubcommand);
  const options = [...(leaf?.options ?? []), ...GLOBAL_OPTIONS, HELP_OPTION];
  const { operands, used, awaited, pastDashes } = sortWords(remaining, options);

  const valuesOf = async (
    slot: Pick<ArgumentDefinition, "choices" | "complete"> | undefined,
    lead = "",
  ): Promise<Completions> => {
    if (slot?.complete === "file") return "files";
    const values = slot?.complete
      ? await sources.names(slot.complete, profilesIn(before).at(-1), typed.slice(lead.length))
      : (slot?.choices ?? []);
    // A name that holds a control character cannot be typed, nor shown safely.
    return [...new Set(values)].filter((value) => value === plainLine(value)).map((value) => ({ value: lead + value }));
  };

  if (pastDashes && leaf?.rest) return [];
  if (awaited) return valuesOf(awaited);
  if (typed.startsWith("-") && !pastDashes) {
    const flag = /^(--[^=]+)=/.exec(typed)?.[1];
    return flag ? valuesOf(optionNamed(options, flag), `${flag}=`) : flagCandidates(options, used);
  }
  if (!command?.run) return operands.length > 0 ? [] : commandCandidates(path, isHelp, sources);
  if (isHelp) return [];
  const last = command.arguments?.at(-1);
  const slot = command.arguments?.[operands.length] ?? (last?.usage.includes("...") ? last : undefined);
  const completions = await valuesOf(slot);
  return completions === "files" || slot?.choices
    ? completions
    : completions.filter(({ value }) => !operands.includes(value));
}

/** Returns the candidates that start with `typed`. If there are none, it ignores letter case and accents. */
export function startingWith(candidates: Candidate[], typed: string): Candidate[] {
  const exact = candidates.filter(({ value }) => value.startsWith(typed));
  return exact.length > 0 ? exact : candidates.filter(({ value }) => looseName(value).startsWith(looseName(typed)));
}

interface SortedWords {
  operands: string[];
  used: OptionDefinition[];
  /** The flag that is the last word, if it takes a value. */
  awaited: OptionDefinition | undefined;
  pastDashes: boolean;
}

function sortWords(words: string[], options: OptionDefinition[]): SortedWords {
  const sorted: SortedWords = { operands: [], used: [], awaited: undefined, pastDashes: false };
  for (const word of words) {
    if (sorted.awaited) sorted.awaited = undefined;
    else if (sorted.pastDashes || !word.startsWith("-")) sorted.operands.push(word);
    else if (word === "--") sorted.pastDashes = true;
    else {
      const option = optionNamed(options, word.replace(/=.*/s, ""));
      if (option) sorted.used.push(option);
      if (option?.flags.includes("<") && !word.includes("=")) sorted.awaited = option;
    }
  }
  return sorted;
}

function optionNamed(options: OptionDefinition[], flag: string): OptionDefinition | undefined {
  return options.find(({ flags }) => flags.split(/[, ]+/).includes(flag));
}

function flagCandidates(options: OptionDefinition[], used: OptionDefinition[]): Candidate[] {
  return options
    .filter((option) => !option.hidden && (option.repeatable || !used.includes(option)))
    .map(({ flags, help }) => ({ value: /--[\w-]+/.exec(flags)?.[0] ?? flags, description: help }));
}

async function commandCandidates(
  path: CommandDefinition[],
  isHelp: boolean,
  sources: CompletionSources,
): Promise<Candidate[]> {
  const { commandsUnder } = await import("../command-tree");
  const entries: Pick<CommandDefinition, "name" | "summary">[] = commandsUnder(path).filter(({ hidden }) => !hidden);
  if (path.length === 0) {
    entries.push(...(isHelp ? HELP_TOPICS : [{ name: "help", summary: "Read about a command or a topic" }]));
    entries.push(...(await sources.extensions()).map((name) => ({ name, summary: "An extension" })));
  }
  return entries.map(({ name, summary }) => ({ value: name, description: summary }));
}
