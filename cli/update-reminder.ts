import { tmpdir } from "node:os";
import { reasonOf, toIsardError } from "../src/common/errors";
import { msg } from "../src/common/messages/message";
import { Reminders } from "../src/main/services/updates/reminders";
import { findSource } from "../src/main/services/updates/source";
import { installKind, isardCommand } from "../src/main/system/install-location";
import type { BaseContext } from "./context";

/** Speaks of what an earlier check found, and starts the next in the background. Only Ctrl-C stops the command. */
export async function remind(context: BaseContext): Promise<void> {
  const { services, io } = context;
  const { environment } = services.frontEnd;
  try {
    if (environment.platform === "win32" && installKind() === "executable") {
      await (await import("../src/main/services/updates/replace-executable")).sweepOldPrograms(process.execPath);
    }
    const source = environment.env.ISARD_SKIP_UPDATE_CHECK ? undefined : await findSource(environment);
    if (!source) return;
    const reminders = new Reminders(services.storage, source.url);
    const { pending, isCheckDue } = await reminders.status();
    if (isCheckDue) await checkInBackground(context);
    // Under --json, stderr is kept for the error's JSON.
    if (pending && !io.json) await offer(context, reminders, pending);
  } catch (error) {
    if (toIsardError(error).kind === "cancelled") throw error;
    io.debug(`Update check: ${reasonOf(error)}`);
  }
}

async function checkInBackground({ services }: BaseContext): Promise<void> {
  const { environment, profile } = services.frontEnd;
  const { childEnvironment, startProgram } = await import("../src/main/system/programs");
  const [program, ...args] = isardCommand();
  const env = { ...childEnvironment(environment), ISARD_CONFIG_DIR: environment.configDir };
  // On Windows a process keeps its working folder from being deleted.
  const options = { env, cwd: tmpdir(), detached: true, stdio: "ignore", windowsHide: true } as const;
  const check = ["update-check", ...(profile ? [`--profile=${profile}`] : [])];
  (await startProgram(environment, program, [...args, ...check], options)).unref();
}

async function offer({ services, io }: BaseContext, reminders: Reminders, version: string): Promise<void> {
  if (installKind() !== "executable" || !io.prompter.canAsk || !io.stdout.isTTY) {
    return io.note(`isard ${version} is available. Run \`isard update\`.`);
  }
  if (!(await io.prompter.confirm(msg("update-offer", { version }), { default: true }))) {
    return reminders.snooze(version);
  }
  try {
    const [updater, { describe }] = await Promise.all([services.loadUpdater(), import("./commands/update")]);
    io.success(describe(await io.withProgress((ctx) => updater.update({}, ctx))));
  } catch (thrown) {
    const { kind, message, next } = toIsardError(thrown).describe("cli");
    if (kind === "cancelled") throw thrown;
    io.warn(`${message} ${next}`);
    await reminders.snooze(version);
  }
}
