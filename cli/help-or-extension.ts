import { IsardError } from "../src/common/errors";
import { currentEnvironment } from "../src/main/services";
import { commandLine, isGlobalFlag, wordAt } from "./command-line";
import { commandsUnder } from "./command-tree";
import { printVersion } from "./commands/version";
import { type CommandDefinition, findCommand } from "./definition";
import { findExtension, listExtensions, runExtension } from "./extensions";
import { type HelpLayout, helpText, sectionText } from "./help-text";
import { HELP_TOPICS } from "./help-topics";
import type { Io } from "./io/io";
import { suggestCommands } from "./suggestions";

/** Handles a call that runs no built-in command: it shows help, runs an extension, or reports an unknown command. */
export async function runHelpOrExtension(
  io: Io,
  path: CommandDefinition[],
  args: string[],
  wantsHelp: boolean,
): Promise<number> {
  const at = wordAt(args);
  const word = args[at];
  if (path.at(-1)?.run) return showHelp(io, path);
  if (word === undefined) return wantsHelp ? showHelp(io, path) : answerFlags(io, path, args);

  const [before, after] = [args.slice(0, at), args.slice(at + 1)];
  const topics = after.filter((arg) => !arg.startsWith("-"));
  const [name = "", rest] = word === "help" ? [topics[0], ["--help"]] : [word, after];
  const topic = path.length === 0 ? HELP_TOPICS.find((known) => known.name === name) : undefined;
  if (topic) {
    io.write(`${sectionText(topic, layoutOf(io))}\n`);
    return 0;
  }
  const environment = currentEnvironment();
  const extension = path.length === 0 ? await findExtension(environment, name) : undefined;
  if (extension) return runExtension(environment, extension, before, rest);
  if (word === "help") return showHelp(io, topics.filter((asked) => asked !== "help").reduce(descend, path));
  throw unknownCommand(path, word);
}

async function answerFlags(io: Io, path: CommandDefinition[], args: string[]): Promise<number> {
  const flag = args.find((arg) => arg.startsWith("-") && !isGlobalFlag(arg));
  if (flag === undefined) return showHelp(io, path);
  if (path.length > 0 || !["--version", "-V"].includes(flag)) {
    const isMisplaced = args.some((arg) => findCommand(commandsUnder(path), arg));
    const problem = `Unknown option '${flag.split("=")[0]}'.${isMisplaced ? " A command's own flags go after its name." : ""}`;
    throw new IsardError("usage", { problem, hint: seeHelp(path) });
  }
  printVersion(io);
  return 0;
}

async function showHelp(io: Io, path: CommandDefinition[]): Promise<number> {
  io.write(helpText(path, layoutOf(io), path.length === 0 ? await listExtensions(currentEnvironment()) : []));
  return 0;
}

function layoutOf(io: Io): HelpLayout {
  return { colors: io.outColors, columns: io.stdout.columns };
}

function descend(path: CommandDefinition[], word: string): CommandDefinition[] {
  const found = findCommand(commandsUnder(path), word);
  if (!found) throw unknownCommand(path, word);
  return [...path, found];
}

function seeHelp(path: CommandDefinition[]): string {
  return `Run "${commandLine(path)} --help" to see the commands.`;
}

function unknownCommand(path: CommandDefinition[], word: string): IsardError {
  const near = suggestCommands(path, word).map((name) => `"${name}"`);
  const suggestion = near.length > 0 ? ` Did you mean ${near.join(" or ")}?` : "";
  return new IsardError("usage", { problem: `Unknown command "${word}".${suggestion}`, hint: seeHelp(path) });
}
