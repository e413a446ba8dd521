import type { Duplex } from "node:stream";
import { IsardError } from "../../../../../common/errors";
import type { SshConnection } from "../bastion/ssh-connection";
import { encodePacket, type Field, PacketReader, REPLY, REQUEST } from "./sftp-packets";

interface PendingRequest {
  resolve(reply: PacketReader): void;
  reject(error: unknown): void;
}

const VERSION = 3;
/** The longest packet that OpenSSH sends, with some room to spare. */
const MAX_PACKET_BYTES = 257 * 1024;
/** The size of a read or write that every server takes. */
const DEFAULT_DATA_BYTES = 32 * 1024;
/** The longest request that waits to be sent with others. A longer one is not worth copying. */
const MAX_BATCHED_BYTES = 16 * 1024;
const LIMITS = "limits@openssh.com";

/**
 * Sends SFTP requests and matches their replies. ssh2 has such a client, but it loses the names that are not UTF-8.
 * When a reply is awaited and no byte arrives for `stallSeconds`, every request fails and the connection is closed.
 */
export class SftpClient {
  readonly extensions = new Set<string>();
  /** The most bytes in one read or write. */
  maxDataBytes = DEFAULT_DATA_BYTES;
  private readonly pending = new Map<number, PendingRequest>();
  private readonly stallTimer: NodeJS.Timeout;
  private readonly unsent: Buffer[] = [];
  private channel?: Duplex;
  private failure?: unknown;
  private hasVersion = false;
  private nextId = 0;
  private received: Buffer[] = [];
  private receivedBytes = 0;
  private neededBytes = 4;

  static async open(connection: SshConnection, stallSeconds: number): Promise<SftpClient> {
    const client = new SftpClient(connection, stallSeconds);
    const version = await client.start();
    while (version.hasMore) {
      client.extensions.add(version.text());
      version.bytes();
    }
    // This is not awaited, to save a round trip. Its reply precedes that of any open, which also reports a failure.
    if (client.extensions.has(LIMITS)) client.readLimits().catch(() => {});
    return client;
  }

  private constructor(
    private readonly connection: SshConnection,
    seconds: number,
  ) {
    const onStall = (): void => {
      if (this.pending.size > 0) this.fail(new IsardError("ssh-sftp-stalled", { name: connection.name, seconds }));
    };
    this.stallTimer = setTimeout(onStall, Math.min(seconds * 1000, 2 ** 31 - 1)).unref();
    void connection.ended.then(() => this.channel && this.fail(connection.lostError()));
  }

  request(type: number, fields: Field[]): Promise<PacketReader> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      if (this.pending.size === 0) this.stallTimer.refresh();
      const id = this.nextId++ >>> 0;
      this.pending.set(id, { resolve, reject });
      this.send(encodePacket(type, [id, ...fields]));
    });
  }

  /** Sends the small requests of one turn of the event loop together, since each SSH packet costs a cipher and a write. */
  private send(packet: Buffer): void {
    if (packet.length > MAX_BATCHED_BYTES) {
      this.flush();
      this.channel?.write(packet);
    } else if (this.unsent.push(packet) === 1) setImmediate(() => this.flush());
  }

  private flush(): void {
    const packets = this.unsent.splice(0);
    if (packets.length > 0 && !this.failure) this.channel?.write(Buffer.concat(packets));
  }

  /** Opens the channel, and resolves with the server's first packet. That has the version where others have an id. */
  private start(): Promise<PacketReader> {
    const { connection } = this;
    const onEnd = (): void => {
      const refusal = new IsardError("ssh-request-refused", { name: connection.name, what: "SFTP" });
      this.fail(this.hasVersion || connection.lost ? connection.lostError() : refusal);
    };
    return new Promise((resolve, reject) => {
      this.pending.set(VERSION, { resolve, reject });
      connection.sftp().then(
        (channel) => {
          this.channel = channel;
          channel.stderr.resume();
          channel.on("data", (data: Buffer) => this.receive(data));
          channel.on("end", onEnd).on("close", onEnd).on("error", onEnd);
          channel.write(encodePacket(REQUEST.init, [VERSION]));
        },
        (error: unknown) => this.fail(error),
      );
    });
  }

  private async readLimits(): Promise<void> {
    const reply = await this.request(REQUEST.extended, [LIMITS]);
    if (reply.type === REPLY.status) return;
    const [, read, write] = [reply.uint64(), reply.uint64(), reply.uint64()];
    this.maxDataBytes = Math.min(read, write) || DEFAULT_DATA_BYTES;
  }

  private receive(data: Buffer): void {
    if (this.failure) return;
    this.stallTimer.refresh();
    this.received.push(data);
    this.receivedBytes += data.length;
    if (this.receivedBytes < this.neededBytes) return;
    let rest = this.received.length === 1 ? data : Buffer.concat(this.received);
    for (;;) {
      const length = rest.length < 4 ? undefined : rest.readUInt32BE(0);
      if (length !== undefined && (length < 5 || length > MAX_PACKET_BYTES)) {
        this.fail(this.notSftpError(rest));
        return;
      }
      this.neededBytes = 4 + (length ?? 0);
      if (rest.length < this.neededBytes) break;
      this.dispatch(new PacketReader(rest.subarray(4, this.neededBytes)));
      rest = rest.subarray(this.neededBytes);
    }
    this.received = rest.length > 0 ? [rest] : [];
    this.receivedBytes = rest.length;
  }

  private dispatch(reply: PacketReader): void {
    this.hasVersion ||= reply.type === REPLY.version;
    const id = reply.uint32();
    this.pending.get(id)?.resolve(reply);
    this.pending.delete(id);
  }

  /** sshd starts the SFTP server through the user's shell, so whatever the shell prints comes before the first packet. */
  private notSftpError(bytes: Buffer): IsardError {
    if (this.hasVersion) return this.connection.lostError();
    const [text = ""] = bytes
      .toString("utf8", 0, 80)
      .trim()
      .split(/[\r\n\0]/);
    return new IsardError("ssh-shell-greeting", { name: this.connection.name, text });
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    clearTimeout(this.stallTimer);
    for (const { reject } of this.pending.values()) reject(this.failure);
    this.pending.clear();
    this.connection.close();
  }
}
