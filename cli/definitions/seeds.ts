import type { CommandDefinition } from "../definition";

export const seedsCommands: CommandDefinition[] = [];
