import { readdirSync } from "node:fs";
import { IsardError } from "../src/common/errors";
import type { Environment } from "../src/main/services";
import { childEnvironment, findProgram, pathFolders, startProgram, waitForExit } from "../src/main/services";
import { profilesIn } from "./command-line";
import { COMMANDS } from "./commands";
import { findCommand } from "./definition";

const PREFIX = "isard-";

/** Finds the program `isard-NAME`, which `isard NAME` runs. `isard-desktop` is the app itself, and no extension. */
export async function findExtension(environment: Environment, name: string): Promise<string | undefined> {
  // Reserved names are compared in lower case, since Windows and macOS would find `isard-list` for `LIST`.
  const folded = name.toLowerCase();
  const reserved = folded === "help" || folded === "desktop" || findCommand(COMMANDS, folded);
  return reserved || !/^[a-z\d][\w-]*$/.test(folded) ? undefined : findProgram(environment, PREFIX + name);
}

export async function listExtensions(environment: Environment): Promise<string[]> {
  const names = pathFolders(environment)
    .flatMap(filesIn)
    .filter((file) => file.startsWith(PREFIX))
    .map((file) => file.slice(PREFIX.length).replace(/\.exe$/i, ""));
  const sorted = [...new Set(names)].sort();
  const programs = await Promise.all(sorted.map((name) => findExtension(environment, name)));
  return sorted.filter((_, index) => programs[index]);
}

/**
 * Runs an extension. It gets ISARD_TOKEN and any `--profile` given before its name, since it may call `isard` in turn.
 */
export async function runExtension(
  environment: Environment,
  program: string,
  globalFlags: string[],
  args: string[],
): Promise<number> {
  const [profile = environment.env.ISARD_PROFILE, other] = new Set(profilesIn(globalFlags));
  if (other !== undefined) {
    throw new IsardError("usage", {
      problem: "--profile was given twice, with different values.",
      hint: "Give only one.",
    });
  }
  const env = { ...childEnvironment(environment), ISARD_TOKEN: environment.env.ISARD_TOKEN, ISARD_PROFILE: profile };
  const child = await startProgram(environment, program, args, { stdio: "inherit", env });
  // Ctrl-C is ignored here. The terminal also sends it to the extension, which handles it.
  process.removeAllListeners("SIGINT").on("SIGINT", () => {});
  process.on("SIGTERM", () => child.kill());
  return waitForExit(child);
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
