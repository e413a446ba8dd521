import { tmpdir } from "node:os";
import { toIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Environment } from "../../system/environment";
import { installKind, isardCommand } from "../../system/install-location";
import type { Storage } from "../../system/storage";
import type { OperationContext } from "../operations/operation-context";
import { Reminders } from "./reminders";
import { findUpdateSource } from "./source";
import type { UpdateReport, Updater } from "./updater";

interface UpdateCheckDeps {
  environment: Environment;
  storage: Storage;
  loadUpdater(): Promise<Updater>;
}

export interface PendingUpdate {
  version: string;
  /** This copy can replace itself, so `offer` may be called. */
  canInstall: boolean;
}

/** The background check for a new release of the CLI. No command waits for the update server. */
export class UpdateCheck {
  constructor(private readonly deps: UpdateCheckDeps) {}

  /**
   * Returns the newer release that an earlier check found. When a check is due, it starts this program in the
   * background with `checkArgs`, which must make it call `refresh`.
   */
  async findPending({ checkArgs }: { checkArgs: string[] }): Promise<PendingUpdate | undefined> {
    const { platform, env } = this.deps.environment;
    const canInstall = installKind() === "executable";
    if (platform === "win32" && canInstall)
      await (await import("./replace-executable")).deleteOldExecutables(process.execPath);
    const reminders = env.ISARD_SKIP_UPDATE_CHECK ? undefined : await this.reminders();
    if (!reminders) return undefined;
    const { pending, isCheckDue } = await reminders.status();
    if (isCheckDue) await this.startInBackground(checkArgs);
    return pending ? { version: pending, canInstall } : undefined;
  }

  /** Asks the update server for the latest release and stores it, if a check is due. */
  async refresh(ctx: OperationContext): Promise<void> {
    await (await this.reminders())?.checkIfDue(async () => {
      const updater = await this.deps.loadUpdater();
      return (await updater.update({ check: true }, ctx)).version;
    });
  }

  /** Asks whether to update now, and does so. A release that is declined, or fails to install, is snoozed. */
  async offer({ version }: { version: string }, ctx: OperationContext): Promise<UpdateReport | undefined> {
    const snooze = async (): Promise<undefined> => void (await (await this.reminders())?.snooze(version));
    if (!(await ctx.prompter?.confirm(msg("update-offer", { version }), { default: true }))) return snooze();
    try {
      return await (await this.deps.loadUpdater()).update({}, ctx);
    } catch (error) {
      if (toIsardError(error).kind !== "cancelled") await snooze();
      throw error;
    }
  }

  private async reminders(): Promise<Reminders | undefined> {
    const source = await findUpdateSource(this.deps.environment);
    return source && new Reminders(this.deps.storage, source.url);
  }

  private async startInBackground(checkArgs: string[]): Promise<void> {
    const { environment } = this.deps;
    const { childEnvironment, startProgram } = await import("../../system/programs");
    const [program, ...args] = isardCommand();
    const env = { ...childEnvironment(environment), ISARD_CONFIG_DIR: environment.configDir };
    // It runs in the temporary folder, since on Windows a process keeps its working folder from being deleted.
    const options = { env, cwd: tmpdir(), detached: true, stdio: "ignore", windowsHide: true } as const;
    (await startProgram(environment, program, [...args, ...checkArgs], options)).unref();
  }
}
