import type { CommandDefinition } from "../definition";

export const accountCommands: CommandDefinition[] = [];
