// The packets of SFTP version 3 (draft-ietf-secsh-filexfer-02).
import { type FileAttributes, type FileStat, toFileStat } from "./file-system";
import { decodePath, encodePath } from "./path-bytes";

export const REQUEST = {
  init: 1,
  open: 3,
  close: 4,
  read: 5,
  write: 6,
  lstat: 7,
  fstat: 8,
  setstat: 9,
  fsetstat: 10,
  opendir: 11,
  readdir: 12,
  remove: 13,
  mkdir: 14,
  rmdir: 15,
  realpath: 16,
  stat: 17,
  rename: 18,
  symlink: 20,
  extended: 200,
} as const;
export const REPLY = { version: 2, status: 101 } as const;
export const STATUS = { ok: 0, endOfFile: 1, noSuchFile: 2, permissionDenied: 3 } as const;
export const OPEN = { read: 1, write: 2, create: 8, exclusive: 32 } as const;
const HAS = { size: 1, owner: 2, mode: 4, times: 8, extended: 0x80000000 } as const;

/** A number is a uint32 and a bigint a uint64. Text and bytes go after their length. */
export type Field = number | bigint | string | Buffer;

export function encodePacket(type: number, fields: Field[]): Buffer {
  const values = fields.map((field) => (typeof field === "string" ? encodePath(field) : field));
  let length = 5;
  for (const value of values)
    length += typeof value === "number" ? 4 : typeof value === "bigint" ? 8 : 4 + value.length;
  const packet = Buffer.allocUnsafe(length);
  let offset = packet.writeUInt8(type, packet.writeUInt32BE(length - 4));
  for (const value of values) {
    if (typeof value === "number") offset = packet.writeUInt32BE(value >>> 0, offset);
    else if (typeof value === "bigint") offset = packet.writeBigUInt64BE(value, offset);
    else offset += 4 + value.copy(packet, packet.writeUInt32BE(value.length, offset));
  }
  return packet;
}

export function attributeFields({ size, owner, mode, modifiedAt }: FileAttributes): Field[] {
  const seconds = modifiedAt && Math.floor(Date.parse(modifiedAt) / 1000);
  const groups: [flag: number, ...Field[]][] = [];
  if (size !== undefined) groups.push([HAS.size, BigInt(size)]);
  if (owner) groups.push([HAS.owner, owner.uid, owner.gid]);
  if (mode !== undefined) groups.push([HAS.mode, mode]);
  if (typeof seconds === "number") groups.push([HAS.times, seconds, seconds]);
  return [groups.reduce((flags, [flag]) => flags | flag, 0), ...groups.flatMap((group) => group.slice(1))];
}

/** Reads the fields of one packet in order. It throws a RangeError past the packet's end. */
export class PacketReader {
  readonly type: number;
  private offset = 1;
  private readonly times = new Map<number, string>();

  constructor(private readonly packet: Buffer) {
    this.type = packet.readUInt8(0);
  }

  get hasMore(): boolean {
    return this.offset < this.packet.length;
  }

  uint32(): number {
    this.offset += 4;
    return this.packet.readUInt32BE(this.offset - 4);
  }

  uint64(): number {
    return this.uint32() * 2 ** 32 + this.uint32();
  }

  bytes(): Buffer {
    return this.packet.subarray(this.skipBytes(), this.offset);
  }

  /** Moves past a field of bytes, and returns where they start. */
  skipBytes(): number {
    const length = this.uint32();
    this.offset += length;
    if (this.offset > this.packet.length) throw new RangeError("The SFTP packet is too short.");
    return this.offset - length;
  }

  text(): string {
    const start = this.skipBytes();
    const text = this.packet.toString("utf8", start, this.offset);
    return text.includes("\ufffd") ? decodePath(this.packet.subarray(start, this.offset)) : text;
  }

  stat(): FileStat {
    const flags = this.uint32();
    const size = flags & HAS.size ? this.uint64() : 0;
    const [uid, gid] = flags & HAS.owner ? [this.uint32(), this.uint32()] : [0, 0];
    const mode = flags & HAS.mode ? this.uint32() : 0;
    const [, modified] = flags & HAS.times ? [this.uint32(), this.uint32()] : [0, 0];
    for (let left = flags & HAS.extended ? 2 * this.uint32() : 0; left > 0; left--) this.bytes();
    // The files of a folder often share a time, and formatting it is the slowest part of reading an entry.
    const modifiedAt = this.times.get(modified) ?? new Date(modified * 1000).toISOString();
    this.times.set(modified, modifiedAt);
    return toFileStat({ mode, size, uid, gid, mtimeMs: modified * 1000 }, modifiedAt);
  }
}
