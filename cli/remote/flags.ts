import type { GuestSelection } from "../../src/main/services";
import type { ArgumentDefinition, FlagDefinition, FlagDefinitions, FlagValues } from "../definition";
import { timeoutFlag } from "../flags";
import { classFlags, toClassStudents } from "../shared/class-flags";
import { toSelection } from "../shared/selection";

export const guestName = {
  usage: "[name]",
  help: "A desktop's name or id",
  complete: "desktop",
} as const satisfies ArgumentDefinition;

export const identityFlag = {
  short: "i",
  value: "path",
  help: "Use this SSH key instead of ~/.ssh/id_ed25519 or ~/.ssh/id_rsa",
  complete: "file",
  single: true,
} as const satisfies FlagDefinition;

export const sshTimeoutFlag = timeoutFlag(
  120,
  "How long to wait for the desktop to start, and then for its SSH server",
);

export const excludeFlag = {
  value: "pattern",
  help: "Leave out a path, or what matches as a line of .gitignore does",
  repeatable: true,
} as const satisfies FlagDefinition;

export const guestSelectionFlags = {
  all: { help: "Every desktop of yours", conflicts: ["deployment"] },
  ...classFlags,
  start: {
    help: "Start stopped desktops (the default for a single desktop)",
    negation: "Fail on a stopped desktop (the default for several)",
  },
} as const satisfies FlagDefinitions;

export function toGuestSelection(
  names: readonly string[],
  flags: FlagValues<typeof guestSelectionFlags>,
): GuestSelection {
  return toClassStudents(names, flags) ?? { desktops: toSelection(names, flags) };
}
