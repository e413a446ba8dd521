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

/** The state of a viewer process that has just started. */
export interface ViewerProcessState {
  output: string;
  elapsedMs: number;
  /** The viewer has read its file and deleted it. */
  fileDeleted: boolean;
}

export interface ViewerFile {
  extension: string;
  /** The file's text, which includes a password. */
  content: string;
  /** True once the viewer is up and no longer needs the file. Throws when it has failed. */
  isUp(state: ViewerProcessState): boolean;
}

const POLL_MS = 50;

/** Starts a viewer as a detached process, and deletes its connection file once the viewer has read it. */
export function launchViewer(
  environment: Environment,
  log: Log,
  program: ViewerProgram,
  file: ViewerFile,
  signal?: AbortSignal,
): Promise<void> {
  return withPrivateFolder(environment, async (folder) => {
    const path = join(folder, `desktop.${file.extension}`);
    // The viewer's output goes to a file, since a pipe would break when this process exits.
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
    const readState = (): ViewerProcessState => ({
      output: readFileSync(outputPath, "utf8"),
      elapsedMs: Date.now() - started,
      fileDeleted: !existsSync(path),
    });
    try {
      for (let state = readState(); !file.isUp(state); state = readState()) {
        if (hasFailed(child))
          throw new IsardError("viewer-failed", {
            program: program.name,
            reason: failureReason(child, readState().output),
          });
        await sleep(POLL_MS, signal);
      }
    } catch (error) {
      child.kill();
      throw error;
    } finally {
      for (const line of readState().output.split("\n").filter(Boolean)) log(`${program.name}: ${line}`);
      rmSync(path, { force: true });
    }
  });
}

/** Whether the process failed. Exit code 0 is fine, since some launchers pass the file to another process and exit. */
function hasFailed({ exitCode, signalCode }: ChildProcess): boolean {
  return Boolean(exitCode || signalCode);
}

function failureReason({ exitCode, signalCode }: ChildProcess, output: string): string {
  const line = output.split("\n").findLast((text) => text.trim() !== "" && !text.includes("-DEBUG"));
  return (
    line
      ?.replace(/^.*\d\d:\d\d:\d\d[.:]\d+\]?:? /, "")
      .replace(/[:\s]+$/, "")
      .slice(0, 200) ||
    (signalCode ?? `exit code ${exitCode}`)
  );
}
