import type { FlagDefinition } from "../../definition";

export const outputFlag = {
  short: "o",
  value: "file",
  help: "Where to write the image",
  required: true,
  complete: "file",
  single: true,
} as const satisfies FlagDefinition;
