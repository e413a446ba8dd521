import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { access, constants, stat } from "node:fs/promises";
import { constants as osConstants } from "node:os";
import { basename, isAbsolute, join } from "node:path";
import type { Readable } from "node:stream";
import { IsardError, reasonOf, systemCode } from "../../common/errors";
import { findAsync } from "./concurrency";
import type { Environment, EnvVars } from "./environment";

const RUN_TIMEOUT_MS = 30_000;
const SECRET_VARIABLES = ["GENCAT_PASSWORD", "ISARD_PASSWORD", "ISARD_TOKEN", "ISARD_SEED_TOKEN"];

/** Whether `path` is a file that this user may run. */
export async function isProgram(path: string): Promise<boolean> {
  try {
    await access(path, constants.X_OK);
    return (await stat(path)).isFile();
  } catch {
    return false;
  }
}

/** PATH's folders. Relative ones are left out: a cloned repository must not supply `ssh`. */
export function pathFolders({ platform, env }: Environment): string[] {
  return (env.PATH ?? env.Path ?? "")
    .split(platform === "win32" ? ";" : ":")
    .map((folder) => folder.replace(/^"(.*)"$/, "$1"))
    .filter((folder) => isAbsolute(folder));
}

/** Finds a program on PATH, then in `otherFolders`. On Windows only `.exe` is implied; name a `.cmd` in full. */
export function findProgram(
  environment: Environment,
  name: string,
  otherFolders: string[] = [],
): Promise<string | undefined> {
  const file = environment.platform === "win32" && !/\.(exe|cmd|bat|com)$/i.test(name) ? `${name}.exe` : name;
  const paths = [...pathFolders(environment), ...otherFolders].map((folder) => join(folder, file));
  return findAsync(paths, isProgram);
}

/** The variables for a child process: ours, without secrets and without Electron's or an AppImage's own. */
export function childEnvironment({ env }: Environment): EnvVars {
  const child = { ...env };
  for (const name of [...SECRET_VARIABLES, "ELECTRON_RUN_AS_NODE"]) delete child[name];
  const mount = env.APPIMAGE && env.APPDIR;
  if (mount) {
    for (const name of ["PATH", "LD_LIBRARY_PATH", "XDG_DATA_DIRS", "GSETTINGS_SCHEMA_DIR"]) {
      const kept = child[name]?.split(":").filter((folder) => folder && !folder.startsWith(mount));
      child[name] = kept?.join(":") || undefined;
    }
  }
  return child;
}

/** Starts a program without a shell, and resolves once it runs. */
export function startProgram(
  environment: Environment,
  program: string,
  args: readonly string[],
  options: SpawnOptions = {},
): Promise<ChildProcess> {
  return new Promise<ChildProcess>((resolve, reject) => {
    const child = spawn(program, args, { env: childEnvironment(environment), ...options });
    child.once("spawn", () => resolve(child)).on("error", reject);
  }).catch((error: unknown) => {
    options.signal?.throwIfAborted();
    const reason = systemCode(error) ?? reasonOf(error);
    throw new IsardError("program-failed-to-start", { program: basename(program), reason });
  });
}

/** Waits for a child to end, and returns its exit code. For a signal that is 128 plus the signal's number. */
export async function waitForExit(child: ChildProcess): Promise<number> {
  if (child.exitCode === null && child.signalCode === null)
    await new Promise((resolve) => child.once("close", resolve));
  return child.exitCode ?? 128 + osConstants.signals[child.signalCode ?? "SIGTERM"];
}

/** Runs a program that needs no input and prints little. Returns its exit code and its output. */
export async function runProgram(
  environment: Environment,
  program: string,
  args: readonly string[],
): Promise<{ code: number; stdout: string; stderr: string }> {
  const options: SpawnOptions = { stdio: ["ignore", "pipe", "pipe"], windowsHide: true, timeout: RUN_TIMEOUT_MS };
  const child = await startProgram(environment, program, args, options);
  const read = async (stream: Readable | null): Promise<string> =>
    (await stream?.setEncoding("utf8").toArray())?.join("") ?? "";
  const [code, stdout, stderr] = await Promise.all([waitForExit(child), read(child.stdout), read(child.stderr)]);
  return { code, stdout, stderr };
}

/** Opens a web address or a file with the user's default program. False when there is nothing to open it with. */
export async function openWithDefaultApp(environment: Environment, target: string): Promise<boolean> {
  const [name, ...args] =
    environment.platform === "win32"
      ? (["rundll32", "url.dll,FileProtocolHandler"] as const)
      : ([environment.platform === "darwin" ? "open" : "xdg-open"] as const);
  const program = await findProgram(environment, name);
  if (!program) return false;
  (await startProgram(environment, program, [...args, target], { detached: true, stdio: "ignore" })).unref();
  return true;
}
