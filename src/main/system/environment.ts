import { homedir } from "node:os";
import { join, resolve } from "node:path";

export type EnvVars = Readonly<Record<string, string | undefined>>;

/** This process's platform, variables and folders. It is a parameter, so that tests can simulate another platform. */
export interface Environment {
  readonly platform: NodeJS.Platform;
  readonly env: EnvVars;
  readonly home: string;
  readonly cwd: string;
  /** The settings folder. It is the same on every platform, as with the reference CLI. */
  readonly configDir: string;
}

export function currentEnvironment(env: EnvVars = process.env): Environment {
  const home = homedir();
  const configDir = resolve(env.ISARD_CONFIG_DIR || join(home, ".config", "isard"));
  return { platform: process.platform, env, home, cwd: process.cwd(), configDir };
}

/** Resolves a path that the user typed. It expands `~`, since Windows shells do not. */
export function userPath(environment: Environment, typed: string): string {
  return /^~($|[\\/])/.test(typed) ? join(environment.home, typed.slice(1)) : resolve(environment.cwd, typed);
}
