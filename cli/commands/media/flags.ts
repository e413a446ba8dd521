import type { ArgumentDefinition, FlagDefinitions } from "../../definition";
import { timeoutFlag } from "../../flags";

export const mediaArgument = {
  usage: "[media]",
  help: "Name or id; left out, pick from a list",
} as const satisfies ArgumentDefinition;

export const downloadFlags = {
  wait: { negation: "Return as soon as the download has begun" },
  timeout: timeoutFlag(1800, "How long to wait for the download"),
} as const satisfies FlagDefinitions;
