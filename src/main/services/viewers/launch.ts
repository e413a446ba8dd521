import type { ChildProcess } from "node:child_process";
import { type FileHandle, open, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { IsardError } from "../../../common/errors";
import type { Environment } from "../../system/environment";
import { fileError, pathExists, writeAtomically } from "../../system/files";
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
  /** Leave the file after the viewer has started. A later launch deletes it once it is 30 minutes old. */
  keep?: boolean;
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
  return withPrivateFolder(environment, { keep: file.keep }, async (folder) => {
    const path = join(folder, `desktop.${file.extension}`);
    // The viewer's output goes to a file, since a pipe would break when this process exits.
    const outputPath = join(folder, "output.log");
    let outputFile: FileHandle;
    try {
      await writeAtomically(path, file.content);
      outputFile = await open(outputPath, "w", 0o600);
    } catch (error) {
      throw fileError(error, path);
    }
    log(`starting ${program.path} ${program.args(path).join(" ")}`);
    const started = Date.now();
    const child = await startProgram(environment, program.path, program.args(path), {
      detached: true,
      stdio: ["ignore", outputFile.fd, outputFile.fd],
    }).finally(() => outputFile.close());
    child.unref();
    const readState = async (): Promise<ViewerProcessState> => ({
      output: await readFile(outputPath, "utf8"),
      elapsedMs: Date.now() - started,
      fileDeleted: !(await pathExists(path)),
    });
    try {
      for (;;) {
        // The exit is checked before the output is read, so that a failed viewer's output is complete.
        const failed = hasFailed(child);
        const state = await readState();
        if (file.isUp(state)) return;
        if (failed)
          throw new IsardError("viewer-failed", { program: program.name, reason: failureReason(child, state.output) });
        await sleep(POLL_MS, signal);
      }
    } catch (error) {
      child.kill();
      throw error;
    } finally {
      for (const line of (await readState()).output.split("\n").filter(Boolean)) log(`${program.name}: ${line}`);
      if (!file.keep) await rm(path, { force: true });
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
