import type { CommandDefinition } from "../definition";

export const toolCommands: CommandDefinition[] = [
  {
    name: "version",
    group: "Tools",
    summary: "Print this program's version",
    json: true,
    load: () => import("../commands/version"),
  },
];
