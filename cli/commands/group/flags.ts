import type { ArgumentDefinition } from "../../definition";

export const groupName = {
  usage: "[name]",
  help: "The group's name or id; without it, pick from a list",
} as const satisfies ArgumentDefinition;
