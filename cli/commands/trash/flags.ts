import type { ArgumentDefinition } from "../../definition";

export const trashEntries = {
  usage: "[name...]",
  help: "Names, ids or globs; left out, pick from a list",
} as const satisfies ArgumentDefinition;
