import type { CommandDefinition } from "../definition";

export const libraryCommands: CommandDefinition[] = [];
