import type { CommandDefinition } from "../definition";

export const sshCommands: CommandDefinition[] = [];
