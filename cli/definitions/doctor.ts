import type { CommandDefinition } from "../definition";

export const doctorCommands: CommandDefinition[] = [];
