import type { Client, Connection, SFTPWrapper } from "ssh2";

/** Message numbers, from RFC 4250. */
export const SshMessageType = {
  disconnect: 1,
  banner: 53,
  globalRequest: 80,
  globalSuccess: 81,
  globalFailure: 82,
  open: 90,
  openConfirmation: 91,
  openFailure: 92,
  windowAdjust: 93,
  data: 94,
  extendedData: 95,
  eof: 96,
  close: 97,
  request: 98,
} as const;

/** A number is a uint32, a string has its length in front, and a buffer goes as it is. */
export type SshField = number | string | Buffer;

/** The private parts of ssh2 1.17 that are used here. */
interface Protocol {
  _onPayload: (payload: Buffer) => unknown;
  _decipher: { _onPayload: (payload: Buffer) => unknown };
  _cipher: { encrypt(packet: Buffer): void };
  _packetRW: { write: { allocStart: number; alloc(length: number): Buffer; finalize(packet: Buffer): Buffer } };
  _kexinit?: Buffer;
  _queue?: Buffer[];
}

function sizeOf(field: SshField): number {
  if (typeof field === "number") return 4;
  return typeof field === "string" ? 4 + Buffer.byteLength(field) : field.length;
}

/** The bytes of the length-prefixed string at `offset`. */
export function stringAt(message: Buffer, offset: number): Buffer {
  return message.subarray(offset + 4, offset + 4 + message.readUInt32BE(offset));
}

/**
 * One SSH connection as bare messages. ssh2 does the key exchange, the ciphers and the login. Its channel API cannot
 * pass on an unknown request, a lone EOF or a second banner, so everything after that is handled as bytes.
 */
export class SshMessageStream {
  private readonly protocol: Protocol;

  constructor(connection: Client | Connection | SFTPWrapper) {
    this.protocol = (connection as unknown as { _protocol: Protocol })._protocol;
  }

  /** From now on, channel messages and global requests go to `listener` and not to ssh2. Needs compression off. */
  takeOver(listener: (message: Buffer) => void): void {
    const { protocol } = this;
    const toLibrary = protocol._onPayload;
    protocol._onPayload = (payload) =>
      (payload[0] ?? 0) >= SshMessageType.globalRequest ? void listener(payload) : toLibrary(payload);
    if (protocol._decipher._onPayload === toLibrary) protocol._decipher._onPayload = protocol._onPayload;
  }

  /** Sends a message, unless the connection has ended. */
  send(type: number, ...fields: SshField[]): void {
    const { protocol } = this;
    const writer = protocol._packetRW.write;
    let at = writer.allocStart;
    const packet = writer.alloc(fields.reduce<number>((sum, field) => sum + sizeOf(field), 1));
    packet[at++] = type;
    for (const field of fields) {
      if (typeof field === "number") packet.writeUInt32BE(field, at);
      else if (typeof field === "string") packet.write(field, packet.writeUInt32BE(Buffer.byteLength(field), at));
      else field.copy(packet, at);
      at += sizeOf(field);
    }
    if (protocol._kexinit === undefined) protocol._cipher.encrypt(writer.finalize(packet));
    else {
      protocol._queue ??= [];
      protocol._queue.push(writer.finalize(packet));
    }
  }

  sendExitStatus(channel: number, status: number): void {
    const wantsNoReply = Buffer.of(0);
    this.send(SshMessageType.request, channel, "exit-status", wantsNoReply, status);
  }
}
