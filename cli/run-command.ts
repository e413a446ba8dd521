import { createServices, currentEnvironment } from "../src/main/services";
import type { Io } from "./io/io";
import type { Invocation } from "./parse";
import { checkForUpdate } from "./update-check";

/** Creates the services, runs a parsed command on them, and returns its exit code. */
export async function runCommand(
  { name, execute, rest, profile }: Invocation,
  io: Io,
  signal: AbortSignal,
): Promise<number> {
  const { prompter } = io;
  const log = (line: string): void => io.debug(line);
  const services = createServices({
    autoSignIn: true,
    requireNamedProfile: true,
    announceHostKeys: true,
    hasTerminal: true,
    environment: currentEnvironment(),
    prompter,
    log,
    profile,
    signal,
  });
  const context = { services, createServices, io, signal, ctx: { signal, prompter }, rest };
  try {
    await checkForUpdate(context, name);
    const result = await execute(context);
    return typeof result === "number" ? result : 0;
  } finally {
    await services.closeAccount();
  }
}
