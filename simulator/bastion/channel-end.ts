import { type SshField, type SshMessageStream, SshMessageType } from "../ssh-message-stream";

/** The window and packet size that Go's SSH library offers on every channel. */
export const WINDOW = 2 * 1024 * 1024;
export const PACKET = 32 * 1024;

interface QueuedChunk {
  bytes: Buffer;
  isStderr: boolean;
}

/** The bastion's end of a channel with one peer. It queues data for the peer's window, and tracks EOF and close. */
export class ChannelEnd {
  /** The peer's end of the channel. It is undefined until the peer has opened it. */
  private peer?: { id: number; window: number; packetSize: number };
  private readonly held: [number, SshField[]][] = [];
  private readonly queue: QueuedChunk[] = [];
  private afterLastChunk?: () => void;
  private owedWindow = 0;
  private sentEof = false;
  private sentClose = false;
  private sentThisTurn = 0;

  constructor(
    private readonly wire: SshMessageStream,
    /** Called with the number of bytes that went out. */
    private readonly onWritten: (length: number) => void,
    /** After this many bytes, the rest waits for the next turn of the event loop. */
    private readonly bytesPerTurn = Number.POSITIVE_INFINITY,
  ) {}

  /** `fields` starts at the peer's channel number, in its open or confirmation message. */
  opened(fields: Buffer): void {
    this.peer = { id: fields.readUInt32BE(0), window: fields.readUInt32BE(4), packetSize: fields.readUInt32BE(8) };
    for (const [type, rest] of this.held.splice(0)) this.wire.send(type, this.peer.id, ...rest);
    this.drain();
  }

  send(type: number, ...fields: SshField[]): void {
    if (this.sentClose) return;
    if (this.peer) this.wire.send(type, this.peer.id, ...fields);
    else this.held.push([type, fields]);
  }

  write(bytes: Buffer, isStderr: boolean): void {
    if (this.sentClose || this.sentEof) return;
    this.queue.push({ bytes, isStderr });
    this.drain();
  }

  widen(length: number): void {
    if (this.peer) this.peer.window += length;
    this.drain();
  }

  /** Lets the peer send `length` more bytes. Small window adjustments are batched. */
  grant(length: number): void {
    this.owedWindow += length;
    if (this.owedWindow < 4 * PACKET) return;
    this.send(SshMessageType.windowAdjust, this.owedWindow);
    this.owedWindow = 0;
  }

  /** Sends EOF once everything that waits has gone out, then calls `done`. */
  finish(done: () => void): void {
    this.afterLastChunk = () => {
      if (!this.sentEof) this.send(SshMessageType.eof);
      this.sentEof = true;
      done();
    };
    this.drain();
  }

  /** Closes the channel, and drops any queued data. */
  close(): void {
    this.send(SshMessageType.close);
    this.sentClose = true;
    this.queue.length = 0;
    this.drain();
  }

  private drain(): void {
    const { peer, queue } = this;
    if (!peer) return;
    for (let piece = queue[0]; piece && peer.window > 0 && this.sentThisTurn < this.bytesPerTurn; piece = queue[0]) {
      const part = piece.bytes.subarray(0, Math.min(peer.window, peer.packetSize));
      if (piece.isStderr) this.send(SshMessageType.extendedData, 1, part.length, part);
      else this.send(SshMessageType.data, part.length, part);
      peer.window -= part.length;
      this.countThisTurn(part.length);
      if (part.length === piece.bytes.length) queue.shift();
      else piece.bytes = piece.bytes.subarray(part.length);
      this.onWritten(part.length);
    }
    const done = queue.length === 0 ? this.afterLastChunk : undefined;
    if (done) this.afterLastChunk = undefined;
    done?.();
  }

  private countThisTurn(length: number): void {
    if (this.sentThisTurn === 0) {
      setImmediate(() => {
        this.sentThisTurn = 0;
        this.drain();
      });
    }
    this.sentThisTurn += length;
  }
}
