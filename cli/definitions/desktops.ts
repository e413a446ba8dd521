import type { CommandDefinition } from "../definition";

export const desktopsCommands: CommandDefinition[] = [];
