import { IsardError } from "../src/common/errors";
import { printError } from "./failure";
import { Io } from "./io/io";
import { parseCommandLine } from "./parse";

/** How long a command has to tidy up after Ctrl-C. */
const GRACE_MS = 5000;

export async function main(args: string[]): Promise<void> {
  const signal = interruption();
  const io = new Io(process, signal);
  const finish = async (code: number): Promise<never> => {
    // The code is set before the flush, so that a write that fails during the flush can replace it.
    process.exitCode = code;
    await io.flush();
    // The exit is explicit, since keep-alive sockets would hold the process for seconds.
    process.exit();
  };
  process.on("uncaughtException", (error) => void finish(printError(io, error)));
  try {
    const parsed = await parseCommandLine(args, io);
    if (typeof parsed === "number") return await finish(parsed);
    // The services load only now, so that help and usage errors do not wait for them.
    const { runCommand } = await import("./run-command");
    await finish(await runCommand(parsed, io, signal));
  } catch (error) {
    await finish(printError(io, signal.aborted ? signal.reason : error));
  }
}

function interruption(): AbortSignal {
  const controller = new AbortController();
  const interrupt = (): void => {
    if (controller.signal.aborted) process.exit(130);
    controller.abort(new IsardError("cancelled"));
    setTimeout(() => process.exit(130), GRACE_MS);
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return controller.signal;
}
