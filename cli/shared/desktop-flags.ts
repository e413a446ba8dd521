import { MAX_DESCRIPTION_LENGTH, MIN_MEMORY_GIB, NAME_LENGTH } from "../../src/common/limits";
import type { ArgumentDefinition, FlagDefinition, FlagDefinitions } from "../definition";
import { GIGABYTES } from "../flags";

export const SEVERAL_DESKTOPS_HELP =
  "Several desktops are worked on side by side, 16 at a time. One failure does not stop the rest, and makes the exit code 1.";

export const desktopName = {
  usage: "[name]",
  help: "Name or id; left out, pick from a list",
  complete: "desktop",
} as const satisfies ArgumentDefinition;

export const desktopNames = {
  usage: "[name...]",
  help: "Names, ids or globs such as 'lab-*'; left out, pick from a list",
  complete: "desktop",
} as const satisfies ArgumentDefinition;

export const showHardwareFlag = { short: "H", help: "Add CPU and memory" } as const satisfies FlagDefinition;

export const waitUntilRunningFlag = { short: "w", help: "Wait until it is running" } as const satisfies FlagDefinition;

export const hardwareFlags = {
  vcpus: { value: "count", help: "Number of virtual CPUs", number: { min: 1, max: 512, integer: true } },
  memory: {
    value: "GiB",
    help: "Memory in GiB, such as 4 or 1.5",
    number: { min: MIN_MEMORY_GIB, max: 1000, unit: GIGABYTES },
  },
  network: { value: "name", help: "A network to connect to; repeat it to name them all", repeatable: true },
} as const satisfies FlagDefinitions;

export const editFlags = {
  name: {
    short: "n",
    value: "name",
    help: `A new name, ${NAME_LENGTH.min} to ${NAME_LENGTH.max} characters`,
    single: true,
  },
  description: { short: "d", value: "text", help: `A new description, up to ${MAX_DESCRIPTION_LENGTH} characters` },
  ...hardwareFlags,
} as const satisfies FlagDefinitions;

export const bookFlags = {
  book: { short: "b", help: "Book it from now, if it needs a booking (GPU desktops)" },
  bookMinutes: {
    value: "minutes",
    help: "How long to book",
    default: 60,
    number: { min: 1, max: 525600, integer: true },
  },
} as const satisfies FlagDefinitions;
