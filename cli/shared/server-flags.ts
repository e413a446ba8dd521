import type { FlagDefinition } from "../definition";

export const categoryFlag = {
  value: "name",
  help: "Your category or school: its name or id",
  single: true,
} as const satisfies FlagDefinition;

export const caFileFlag = {
  value: "file",
  help: "Also trust this certificate authority, from now on",
  complete: "file",
  single: true,
} as const satisfies FlagDefinition;
