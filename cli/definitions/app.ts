import type { CommandDefinition } from "../definition";

export const appCommands: CommandDefinition[] = [];
