import type { Services } from "../../src/main/services";
import type { BaseContext } from "../context";
import type { FlagDefinitions } from "../definition";
import { identityFlag } from "./flags";

/** The flags of the hidden commands that ssh and Ansible run. */
export const calledByProgramFlags = {
  configDir: { value: "path", help: "The settings folder" },
  desktop: { value: "id", help: "Make this desktop ready first", single: true },
  classId: { value: "id", help: "The class that has the desktop", single: true },
  start: { help: "Start it if it is stopped" },
  identity: identityFlag,
} as const satisfies FlagDefinitions;

/** The services for a command that another program runs. It asks nothing, since stdin carries that program's data. */
export function servicesForProgram(
  { services: { frontEnd }, createServices, io }: BaseContext,
  configDir?: string,
): Services {
  io.mayAsk = false;
  const environment = { ...frontEnd.environment, configDir: configDir ?? frontEnd.environment.configDir };
  // It never signs in: an editor reconnects by itself, and a new sign-in would end the user's other session.
  return createServices({ ...frontEnd, environment, autoSignIn: false });
}
