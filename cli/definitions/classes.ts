import type { CommandDefinition } from "../definition";

export const classesCommands: CommandDefinition[] = [];
