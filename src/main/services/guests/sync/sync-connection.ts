import { isIsardError, toIsardError } from "../../../../common/errors";
import { msg } from "../../../../common/messages/message";
import { sleep } from "../../../system/time";
import type { FoundDesktop } from "../../desktops/finder";
import { backOff, TIMINGS } from "../../live-data/timings";
import { isTransient } from "../../live-data/transient-errors";
import type { OperationContext } from "../../operations/operation-context";
import type { GuestsDeps } from "../deps";
import { POSSIBLY_STALE, STILL_BOOTING } from "../ssh/bastion/failures";
import type { SshOptions } from "../ssh/bastion/prepare-access";
import type { SshConnection } from "../ssh/bastion/ssh-connection";
import { SftpFileSystem } from "../ssh/transfer/sftp-file-system";

/** How long a cancelled sync waits for the removal of its partial files. A guest may have stopped answering. */
const CLEAN_UP_MS = 3000;
/** How long a guest that was idle has to answer its first request. */
const ANSWER_MS = 5000;

/** The one SFTP connection of a sync, which a watch opens again when it is lost. */
export class SyncConnection {
  private readonly closeSoon = (): void => void setTimeout(() => this.close(), CLEAN_UP_MS).unref();

  static async open(
    deps: GuestsDeps,
    desktop: FoundDesktop,
    options: SshOptions,
    ctx: OperationContext,
  ): Promise<SyncConnection> {
    const open = (ssh: SshConnection): Promise<SftpFileSystem> => SftpFileSystem.open(ssh, options.timeoutSeconds);
    const { connection, opened } = await deps.ssh.connect(desktop, options, ctx, open);
    return new SyncConnection(deps, desktop, options, ctx, connection, opened);
  }

  private constructor(
    private readonly deps: GuestsDeps,
    readonly desktop: FoundDesktop,
    private readonly options: SshOptions,
    private readonly ctx: OperationContext,
    readonly ssh: SshConnection,
    readonly fileSystem: SftpFileSystem,
  ) {
    ctx.signal?.addEventListener("abort", this.closeSoon, { once: true });
  }

  /**
   * Drops the connection unless the guest answers soon. A guest whose power was cut closes nothing, and following the
   * server's events to learn of that would cost requests while idle.
   */
  expectAnswer(): void {
    const timer = setTimeout(() => this.ssh.drop(), ANSWER_MS).unref();
    const clear = (): void => clearTimeout(timer);
    this.fileSystem.stat(".").then(clear, clear);
  }

  /** Waits until the desktop runs and answers, and returns a new connection. It never starts the desktop. */
  async reopen(): Promise<SyncConnection> {
    const { deps, ctx } = this;
    const { name } = this.desktop;
    this.close();
    for (let failures = 0; ; failures++) {
      ctx.progress?.({ step: msg("sync-waiting", { name }) });
      await sleep(Math.min(backOff(failures), TIMINGS.pollMs), ctx.signal);
      try {
        const desktop = await deps.finder.reload(this.desktop, { signal: ctx.signal });
        if (desktop.state === "Started" && desktop.ip !== null)
          return await SyncConnection.open(deps, desktop, { ...this.options, start: false }, ctx);
      } catch (error) {
        if (!mayPass(error)) throw error;
      }
    }
  }

  close(): void {
    this.ctx.signal?.removeEventListener("abort", this.closeSoon);
    this.ssh.close();
  }
}

/** Whether a failure comes from the network, or from a server or guest that is down, so that waiting may end it. */
export function mayPass(error: unknown): boolean {
  return (
    isTransient(error) ||
    toIsardError(error).kind === "timeout" ||
    isIsardError(error, ...STILL_BOOTING, ...POSSIBLY_STALE, "maintenance") ||
    isIsardError(
      error,
      "ssh-connection-lost",
      "ssh-sftp-stalled",
      "ssh-bastion-silent",
      "ssh-guest-silent",
      "ssh-guest-failed",
    )
  );
}
