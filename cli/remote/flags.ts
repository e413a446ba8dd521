import type { ArgumentDefinition, FlagDefinition, FlagDefinitions } from "../definition";
import { timeoutFlag } from "../flags";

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

export const selectionFlags = {
  all: { help: "Every desktop of yours", conflicts: ["deployment"] },
  deployment: { value: "name", help: "Every student's desktop in this class", single: true },
  student: { value: "name", help: "Only this student of the class; a name, user name or glob", repeatable: true },
  start: {
    help: "Start stopped desktops (the default for a single desktop)",
    negation: "Fail on a stopped desktop (the default for several)",
  },
} as const satisfies FlagDefinitions;
