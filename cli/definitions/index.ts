import type { CommandDefinition } from "../definition";
import { accountCommands } from "./account";
import { appCommands } from "./app";
import { classesCommands } from "./classes";
import { desktopsCommands } from "./desktops";
import { doctorCommands } from "./doctor";
import { libraryCommands } from "./library";
import { seedsCommands } from "./seeds";
import { sshCommands } from "./ssh";
import { toolCommands } from "./tools";
import { updatesCommands } from "./updates";
import { viewersCommands } from "./viewers";

export const COMMANDS: CommandDefinition[] = [
  ...desktopsCommands,
  ...libraryCommands,
  ...viewersCommands,
  ...sshCommands,
  ...classesCommands,
  ...seedsCommands,
  ...accountCommands,
  ...appCommands,
  ...updatesCommands,
  ...doctorCommands,
  ...toolCommands,
];
