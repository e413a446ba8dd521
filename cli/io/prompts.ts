import { confirm, input, password, rawlist, search, select } from "@inquirer/prompts";
import type { Message } from "../../src/common/messages/message";
import type { Choice } from "../../src/main/services";
import { plainLine } from "./plain-text";

export interface PromptStreams {
  input: NodeJS.ReadStream;
  output: NodeJS.WriteStream;
  signal: AbortSignal;
}

/** The number of choices shown at once. A longer list is filtered as the user types. */
const PAGE_SIZE = 12;

export function askYesNo(message: string, byDefault: boolean, streams: PromptStreams): Promise<boolean> {
  return confirm({ message, default: byDefault }, streams);
}

export function askText(message: string, byDefault: string | undefined, streams: PromptStreams): Promise<string> {
  return input({ message, default: byDefault }, streams);
}

export function askSecret(message: string, streams: PromptStreams): Promise<string> {
  return password({ message, mask: "•" }, streams);
}

export async function askChoice<T>(
  message: string,
  among: Choice<T>[],
  numbered: boolean,
  streams: PromptStreams,
): Promise<T> {
  const choices = among.map(({ value, label, hint }) => ({
    value,
    short: textOf(label),
    name: hint ? `${textOf(label)} (${textOf(hint)})` : textOf(label),
  }));
  if (numbered) return rawlist({ message, choices }, streams);
  if (choices.length <= PAGE_SIZE) return select({ message, choices, pageSize: PAGE_SIZE }, streams);
  const source = (term = ""): typeof choices =>
    choices.filter(({ name }) => name.toLowerCase().includes(term.toLowerCase()));
  return search({ message, source, pageSize: PAGE_SIZE }, streams);
}

function textOf(words: string | Message): string {
  return plainLine(typeof words === "string" ? words : words.text);
}
