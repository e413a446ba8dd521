import { IsardError } from "../src/common/errors";
import { createServices } from "../src/main/services";
import { currentEnvironment } from "../src/main/system/environment";
import { reportFailure } from "./failure";
import { Io } from "./io/io";
import { type Invocation, parse } from "./parse";
import { updateNotice } from "./update-notice";

/** How long a command has to tidy up after Ctrl-C. */
const GRACE_MS = 5000;

export async function main(args: string[]): Promise<void> {
  const signal = interruption();
  const io = new Io(process, signal);
  const finish = async (code: number): Promise<never> => {
    // A failure to write the output comes during the flush, and its code must win.
    process.exitCode = code;
    await io.flush();
    // Kept-alive sockets would otherwise hold the process for seconds.
    process.exit();
  };
  process.on("uncaughtException", (error) => void finish(reportFailure(io, error)));
  try {
    const parsed = await parse(args, io);
    await finish(typeof parsed === "number" ? parsed : await run(parsed, io, signal));
  } catch (error) {
    await finish(reportFailure(io, signal.aborted ? signal.reason : error));
  }
}

async function run({ name, execute, rest, profile }: Invocation, io: Io, signal: AbortSignal): Promise<number> {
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
  const context = { services, io, signal, ctx: { signal, prompter }, rest };
  try {
    await updateNotice(context, name);
    const result = await execute(context);
    return typeof result === "number" ? result : 0;
  } finally {
    await services.closeAccount();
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
