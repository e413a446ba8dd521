import type { Client, ClientChannel, PseudoTtyOptions } from "ssh2";
import { IsardError } from "../../../../../common/errors";
import { GUEST_FAILURE_PREFIX, guestError } from "./failures";
import { sendSignal, tapNextChannel } from "./ssh2-internals";

type OpenCallback<Channel> = (error: Error | undefined, channel: Channel) => void;

const CLOSE_TIMEOUT_MS = 1000;

/** One signed-in connection to one desktop, through the bastion or the VPN. */
export class SshConnection {
  /** Resolves when the connection is over, for whatever reason. */
  readonly ended: Promise<void>;
  private state: "open" | "closed" | "lost" = "open";
  private bastionText = "";

  constructor(
    private readonly client: Client,
    /** The desktop's name, for messages. */
    readonly name: string,
    /** Server 16's bastion drops stderr, closes a channel at the first EOF and may lose the exit code. */
    readonly isV16Bastion: boolean,
  ) {
    this.ended = new Promise((resolve) => {
      const end = (): void => {
        if (this.state === "open") this.state = "lost";
        client.destroy();
        resolve();
      };
      client.on("error", end).on("end", end).on("close", end);
    });
  }

  /** True when the connection ended and we did not end it. */
  get lost(): boolean {
    return this.state === "lost";
  }

  lostError(): IsardError {
    return new IsardError("ssh-connection-lost", { name: this.name });
  }

  /**
   * Opens the connection's first channel, and gives a failure its cause. The bastion signs us in before it has reached
   * the guest. If it cannot reach it, it writes why on the first channel and refuses that channel's request.
   */
  async openFirstChannel<T>(open: (connection: SshConnection) => Promise<T>): Promise<T> {
    let opening = true;
    tapNextChannel(this.client, (data) => {
      if (opening) this.bastionText = (this.bastionText + data.toString("utf8", 0, 2000)).slice(0, 2000);
    });
    try {
      return await open(this);
    } finally {
      opening = false;
      this.bastionText = "";
    }
  }

  exec(command: string, pty?: PseudoTtyOptions): Promise<ClientChannel> {
    return this.open("exec", (opened) => this.client.exec(command, { pty }, opened));
  }

  shell(pty: PseudoTtyOptions | false, env?: Record<string, string>): Promise<ClientChannel> {
    return this.open("shell", (opened) => this.client.shell(pty, { env }, opened));
  }

  sftp(): Promise<ClientChannel> {
    return this.open("SFTP", (opened) => this.client.subsys("sftp", opened));
  }

  /**
   * Opens a TCP tunnel. It also opens when nothing listens there, since the bastion agrees before it asks the guest.
   */
  tunnel(host: string, port: number): Promise<ClientChannel> {
    return this.open("forwarding", (opened) => this.client.forwardOut("127.0.0.1", 0, host, port, opened));
  }

  /** Checks that the guest answers, by running the one command that every shell has. */
  async check(): Promise<void> {
    (await this.exec("exit")).resume();
  }

  terminate(channel: ClientChannel): void {
    if (this.state === "open") sendSignal(this.client, channel, "TERM");
  }

  /** Ends the connection as a lost one, for when its guest is known to be gone. */
  drop(): void {
    this.client.destroy();
  }

  close(): void {
    if (this.state !== "open") return;
    this.state = "closed";
    this.client.end();
    const timer = setTimeout(() => this.client.destroy(), CLOSE_TIMEOUT_MS).unref();
    void this.ended.then(() => clearTimeout(timer));
  }

  private open<Channel>(what: string, request: (opened: OpenCallback<Channel>) => void): Promise<Channel> {
    return new Promise((resolve, reject) => {
      if (this.state !== "open") return reject(this.lostError());
      request((error, channel) => (error ? reject(this.openError(what)) : resolve(channel)));
    });
  }

  private openError(what: string): IsardError {
    if (this.bastionText.startsWith(GUEST_FAILURE_PREFIX)) return guestError(this.bastionText, this.name);
    return this.state === "open" ? new IsardError("ssh-request-refused", { name: this.name, what }) : this.lostError();
  }
}
