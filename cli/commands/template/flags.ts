import type { ArgumentDefinition } from "../../definition";

export const templateArgument = {
  usage: "[template]",
  help: "Name or id of a template of yours; left out, pick from a list",
  complete: "template",
} as const satisfies ArgumentDefinition;
