import { writeSync } from "node:fs";
import { systemCode } from "../../src/common/errors";
import { currentEnvironment, namesForCompletion } from "../../src/main/services";
import { replacerFor, splitLine } from "./bash-words";
import { type Candidate, type CompletionSources, type Completions, completionsFor, startingWith } from "./candidates";

/**
 * Answers `isard __complete SHELL ...`, which the scripts in scripts.ts call. The reply is `files`, or `words` and then
 * a line for each. People keep those scripts in files, so this exchange must stay as it is.
 */
export async function answerShell([shell, ...args]: string[]): Promise<void> {
  const sources: CompletionSources = {
    names: (kind, profile, typed) => namesForCompletion(currentEnvironment(), kind, profile, typed).catch(() => []),
    extensions: async () => (await import("../extensions")).listExtensions(currentEnvironment()),
  };
  const reply = shell === "bash" ? forBash : shell === "powershell" ? forPowerShell : forZshAndFish;
  writeAll(Buffer.from(await reply(args, sources)));
  // The process exits at once, since a request that timed out may still be open.
  process.exit(0);
}

/** Answers bash, which passes the line up to the cursor and the end of it that readline will replace. */
async function forBash([line = "", tail = ""]: string[], sources: CompletionSources): Promise<string> {
  const replacementFor = replacerFor(line, tail);
  const completions = await narrowed(splitLine(line).words, sources);
  return replyText(completions, ({ value }) => replacementFor(value));
}

async function forZshAndFish(words: string[], sources: CompletionSources): Promise<string> {
  return replyText(await completionsFor(words.slice(1, -1), words.at(-1) ?? "", sources), described);
}

/**
 * Answers PowerShell, in base64 both ways. Windows PowerShell drops empty arguments and quotes, and decodes output by
 * the code page.
 */
async function forPowerShell([encoded = ""]: string[], sources: CompletionSources): Promise<string> {
  const completions = await narrowed(Buffer.from(encoded, "base64").toString().split("\n"), sources);
  return Buffer.from(replyText(completions, described)).toString("base64");
}

async function narrowed(words: string[], sources: CompletionSources): Promise<Completions> {
  const typed = words.at(-1) ?? "";
  const completions = await completionsFor(words.slice(1, -1), typed, sources);
  return completions === "files" ? completions : startingWith(completions, typed);
}

function described({ value, description }: Candidate): string {
  return description ? `${value}\t${description}` : value;
}

function replyText(completions: Completions, lineOf: (candidate: Candidate) => string): string {
  return `${(completions === "files" ? [completions] : ["words", ...completions.map(lineOf)]).join("\n")}\n`;
}

/**
 * Writes to the standard output by its descriptor, since opening `process.stdout` takes longer than the whole
 * completion.
 */
function writeAll(bytes: Buffer): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(1, bytes, written);
    } catch (error) {
      if (systemCode(error) !== "EAGAIN") return;
    }
  }
}
