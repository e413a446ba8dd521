import { MAX_DESCRIPTION_LENGTH } from "../src/common/limits";
import type { FlagDefinition } from "./definition";

export const yesFlag = { short: "y", help: "Do not ask for confirmation" } as const satisfies FlagDefinition;

export const descriptionFlag = {
  short: "d",
  value: "text",
  help: `Up to ${MAX_DESCRIPTION_LENGTH} characters`,
} as const satisfies FlagDefinition;

export const filterFlag = {
  value: "text",
  help: "Only those whose name has this text",
} as const satisfies FlagDefinition;

export const jsonFlag = { help: "Print the result, or the error, as JSON" } as const satisfies FlagDefinition;

/** The unit that may follow a size, as in `--memory 4GB`. */
export const GIGABYTES = / ?G(i?B)?$/i;

export function timeoutFlag(seconds: number, help = "How long to wait") {
  return { ...optionalTimeoutFlag(help), default: seconds } as const satisfies FlagDefinition;
}

/** A `--timeout` with no default. */
export function optionalTimeoutFlag(help: string) {
  return { value: "seconds", help, number: { min: 0 } } as const satisfies FlagDefinition;
}
