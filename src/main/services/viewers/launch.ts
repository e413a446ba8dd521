import type { ChildProcess } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { IsardError } from "../../../common/errors";
import type { Environment } from "../../system/environment";
import { fileError, writeAtomically } from "../../system/files";
import type { Log } from "../../system/log";
import { startProgram } from "../../system/programs";
import { sleep } from "../../system/time";
import type { ViewerProgram } from "./locate";
import { withPrivateFolder } from "./private-folder";

/** What can be seen of a viewer that has just started. */
export interface ViewerProcessState {
  output: string;
  elapsedMs: number;
  /** It has read its file and deleted it. */
  consumed: boolean;
}

export interface ViewerFile {
  extension: string;
  /** Holds a password. */
  content: string;
  /** True once the viewer is up and no longer needs the file. Throws when it has failed. */
  isUp(sighting: ViewerProcessState): boolean;
}

const LOOK_MS = 50;

/** Starts a viewer that outlives us, on a file that lasts only until it has been read. */
export function launch(
  environment: Environment,
  log: Log,
  program: ViewerProgram,
  file: ViewerFile,
  signal?: AbortSignal,
): Promise<void> {
  return withPrivateFolder(environment, async (folder) => {
    const path = join(folder, `desktop.${file.extension}`);
    // A file and not a pipe, which would break under the viewer once we exit.
    const outputPath = join(folder, "output.log");
    let descriptor: number;
    try {
      writeAtomically(path, file.content);
      descriptor = openSync(outputPath, "w", 0o600);
    } catch (error) {
      throw fileError(error, path);
    }
    log(`starting ${program.path} ${program.args(path).join(" ")}`);
    const started = Date.now();
    const child = await startProgram(environment, program.path, program.args(path), {
      detached: true,
      stdio: ["ignore", descriptor, descriptor],
    }).finally(() => closeSync(descriptor));
    child.unref();
    const look = (): ViewerProcessState => ({
      output: readFileSync(outputPath, "utf8"),
      elapsedMs: Date.now() - started,
      consumed: !existsSync(path),
    });
    try {
      for (let seen = look(); !file.isUp(seen); seen = look()) {
        if (hasFailed(child))
          throw new IsardError("viewer-failed", { program: program.name, reason: lastWords(child, look().output) });
        await sleep(LOOK_MS, signal);
      }
    } catch (error) {
      child.kill();
      throw error;
    } finally {
      for (const line of look().output.split("\n").filter(Boolean)) log(`${program.name}: ${line}`);
      rmSync(path, { force: true });
    }
  });
}

/** Exit code 0 is no failure: some launchers hand the file to another process, and end. */
function hasFailed({ exitCode, signalCode }: ChildProcess): boolean {
  return Boolean(exitCode || signalCode);
}

function lastWords({ exitCode, signalCode }: ChildProcess, output: string): string {
  const line = output.split("\n").findLast((text) => text.trim() !== "" && !text.includes("-DEBUG"));
  return (
    line
      ?.replace(/^.*\d\d:\d\d:\d\d[.:]\d+\]?:? /, "")
      .replace(/[:\s]+$/, "")
      .slice(0, 200) ||
    (signalCode ?? `exit code ${exitCode}`)
  );
}
