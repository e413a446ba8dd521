import { COMMANDS } from "./commands";
import type { CommandDefinition } from "./definition";

export function commandsUnder(path: readonly CommandDefinition[]): CommandDefinition[] {
  return path.length === 0 ? COMMANDS : (path.at(-1)?.subcommands ?? []);
}

/** The path of every command that help shows, each group before its members. */
export function visiblePaths(under: CommandDefinition[] = []): CommandDefinition[][] {
  return commandsUnder(under)
    .filter(({ hidden }) => !hidden)
    .flatMap((command) => [[...under, command], ...visiblePaths([...under, command])]);
}
