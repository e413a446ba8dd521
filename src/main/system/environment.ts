import { homedir } from "node:os";
import { join, resolve } from "node:path";

export type EnvVars = Readonly<Record<string, string | undefined>>;

/** The computer that we run on. Handed around, so that tests can stand in for another platform. */
export interface Environment {
  readonly platform: NodeJS.Platform;
  readonly env: EnvVars;
  readonly home: string;
  readonly cwd: string;
  /** Where stored files live. The same on every platform, as with the reference CLI. */
  readonly configDir: string;
}

export function currentEnvironment(env: EnvVars = process.env): Environment {
  const home = homedir();
  const configDir = resolve(env.ISARD_CONFIG_DIR || join(home, ".config", "isard"));
  return { platform: process.platform, env, home, cwd: process.cwd(), configDir };
}

/** A path as a person typed it. Windows shells leave `~` to the program. */
export function userPath(environment: Environment, typed: string): string {
  return /^~($|[\\/])/.test(typed) ? join(environment.home, typed.slice(1)) : resolve(environment.cwd, typed);
}
