import type { CommandDefinition } from "../definition";

export const updatesCommands: CommandDefinition[] = [];
