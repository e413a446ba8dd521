import { Duplex } from "node:stream";
import type { ClientChannel } from "ssh2";
import { msg } from "../../../../common/messages/message";
import type { Desktop } from "../../../../common/model";
import type { LegacyDesktops } from "../../desktops/legacy";
import type { OperationContext } from "../../operations/operation-context";
import type { SshOptions } from "./bastion/prepare-access";
import type { SshConnection } from "./bastion/ssh-connection";
import type { SshConnector } from "./bastion/ssh-connector";
import { exitCodeOf } from "./exec/channels";

export interface TerminalSize {
  rows: number;
  cols: number;
}

/** An interactive shell in a guest. */
export interface GuestShell {
  /** Bytes both ways, with back-pressure. It ends when the shell does. */
  readonly stream: Duplex;
  /** Settles once `stream` is read to its end. Null when we closed it, or server 16 lost the code. */
  readonly exit: Promise<number | null>;
  resize(size: TerminalSize): void;
  close(): void;
}

const DEFAULT_TERM = "xterm-256color";

export class RemoteShells {
  constructor(
    private readonly links: SshConnector,
    private readonly desktops: Pick<LegacyDesktops, "get">,
  ) {}

  /** `work.signal` cancels the opening only. */
  async open(
    desktopId: string,
    options: { size: TerminalSize; start: boolean },
    ctx: OperationContext,
  ): Promise<GuestShell> {
    return this.openOn(await this.desktops.get(desktopId, ctx), options, { ...ctx, start: options.start });
  }

  async openOn(
    desktop: Desktop,
    { size, term = DEFAULT_TERM }: { size: TerminalSize; term?: string },
    sshOptions: SshOptions,
  ): Promise<GuestShell> {
    sshOptions.progress?.({ step: msg("ssh-connecting", { name: desktop.name }) });
    const { connection, opened } = await this.links.connect(desktop, sshOptions, (connection) =>
      connection.shell({ ...size, term }),
    );
    return shellOn(connection, opened);
  }
}

function shellOn(connection: SshConnection, channel: ClientChannel): GuestShell {
  // ssh2's channel is not quite a Node stream: it cannot be destroyed, and it fails on a write after the guest's exit.
  const stream = new Duplex({
    read: () => void channel.resume(),
    write: (chunk, _encoding, done) => (channel.writable ? void channel.write(chunk, () => done()) : done()),
    destroy(error, done) {
      close();
      done(error);
    },
  });
  channel.on("data", (chunk: Buffer) => stream.push(chunk) || channel.pause());
  channel.on("error", () => {}).once("end", () => stream.push(null));
  channel.stderr.resume();

  let close = (): void => {};
  const exit = new Promise<number | null>((resolve, reject) => {
    close = () => {
      connection.close();
      resolve(null);
    };
    const read = new Promise((ended) => stream.once("end", ended));
    void Promise.all([exitCodeOf(channel), read]).then(([code]) => {
      if (code === undefined && connection.lost) reject(connection.lostError());
      else resolve(code ?? null);
      connection.close();
    });
  });
  return { stream, exit, close, resize: ({ rows, cols }) => channel.setWindow(rows, cols, 0, 0) };
}
