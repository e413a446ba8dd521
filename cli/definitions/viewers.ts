import type { CommandDefinition } from "../definition";

export const viewersCommands: CommandDefinition[] = [];
