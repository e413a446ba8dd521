import { createCipheriv, randomBytes } from "node:crypto";
import type { Duplex } from "node:stream";
import { type Area, type DemoScreen, SIZE, WHOLE } from "./demo-screen";

const vncAuthentication = 2;
/** The pixel format: 32 bits, true colour, little-endian, 8 bits each for red, green and blue. */
const usualFormat = Buffer.of(32, 24, 0, 1, 0, 255, 0, 255, 0, 255, 16, 8, 0, 0, 0, 0);
const longestClipboard = 1024 * 1024;

function shorts(...values: number[]): Buffer {
  return Buffer.from(Uint16Array.from(values).buffer).swap16();
}

/** The answer to a challenge: DES, keyed by the password's first 8 bytes with the bits of each reversed. */
function answerTo(challenge: Buffer, password: string): Buffer {
  const reversed = (byte: number): number =>
    Number.parseInt([...byte.toString(2).padStart(8, "0")].reverse().join(""), 2);
  const key = Buffer.concat([Buffer.from(password, "latin1")], 8).map(reversed);
  // OpenSSL 3 has no plain DES. Triple DES with one key three times, on one block, is the same.
  const encrypt = (block: Buffer): Buffer =>
    createCipheriv("des-ede3-cbc", Buffer.concat([key, key, key]), Buffer.alloc(8)).update(block);
  return Buffer.concat([encrypt(challenge.subarray(0, 8)), encrypt(challenge.subarray(8))]);
}

function rawUpdate({ pixels }: DemoScreen, { x, y, width, height }: Area, format: Buffer): Buffer {
  const size = format.readUInt8(0) / 8;
  const [red, green, blue] = [0, 1, 2].map((index) => {
    const [most, shift] = [format.readUInt16BE(4 + 2 * index), format.readUInt8(10 + index)];
    return Uint32Array.from({ length: 256 }, (_, level) => Math.round((level * most) / 255) << shift);
  }) as [Uint32Array, Uint32Array, Uint32Array];
  const data = new (size === 4 ? Uint32Array : size === 2 ? Uint16Array : Uint8Array)(width * height);
  for (let index = 0; index < data.length; index++) {
    const pixel = pixels[(y + Math.floor(index / width)) * SIZE.width + x + (index % width)] ?? 0;
    data[index] = (red[pixel >> 16] ?? 0) | (green[(pixel >> 8) & 0xff] ?? 0) | (blue[pixel & 0xff] ?? 0);
  }
  const bytes = Buffer.from(data.buffer);
  if (format[2] && size > 1) bytes[size === 4 ? "swap32" : "swap16"]();
  return Buffer.concat([shorts(0, 1, x, y, width, height, 0, 0), bytes]);
}

/** Speaks RFB 3.8 with a password and the raw encoding, until the viewer leaves or breaks the protocol. */
export async function serveRfb(stream: Duplex, screen: DemoScreen, password: string): Promise<void> {
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  let buffered = Buffer.alloc(0);
  async function take(length: number): Promise<Buffer> {
    while (buffered.length < length) {
      const { done, value } = await chunks.next();
      if (done) throw new Error("The viewer has left");
      buffered = Buffer.concat([buffered, value]);
    }
    const taken = buffered.subarray(0, length);
    buffered = buffered.subarray(length);
    return taken;
  }
  const withLength = (text: string): Buffer => Buffer.concat([shorts(0, Buffer.byteLength(text)), Buffer.from(text)]);

  stream.write("RFB 003.008\n");
  await take(12);
  stream.write(Buffer.of(1, vncAuthentication));
  await take(1);
  const challenge = randomBytes(16);
  stream.write(challenge);
  if (!answerTo(challenge, password).equals(await take(16))) {
    return void stream.end(Buffer.concat([shorts(0, 1), withLength("Authentication failed")]));
  }
  stream.write(shorts(0, 0));
  await take(1);
  stream.write(Buffer.concat([shorts(SIZE.width, SIZE.height), usualFormat, withLength(screen.name.slice(0, 200))]));

  let format: Buffer = usualFormat;
  let dirtyArea: Area | undefined = WHOLE;
  let isWanted = false;
  const update = (area = dirtyArea): void => {
    dirtyArea = dirtyArea === WHOLE ? WHOLE : area;
    if (!dirtyArea || !isWanted) return;
    stream.write(rawUpdate(screen, dirtyArea, format));
    [dirtyArea, isWanted] = [undefined, false];
  };
  screen.watchers.add(update);
  stream.once("close", () => screen.watchers.delete(update));

  for (;;) {
    const [type] = await take(1);
    if (type === 0) format = (await take(19)).subarray(3);
    else if (type === 2) await take(4 * (await take(3)).readUInt16BE(1));
    else if (type === 3) {
      const [isIncremental] = await take(9);
      isWanted = true;
      update(isIncremental ? dirtyArea : WHOLE);
    } else if (type === 4) {
      const key = await take(7);
      if (key[0]) screen.press(key.readUInt32BE(3));
      else screen.held.delete(key.readUInt32BE(3));
    } else if (type === 5) {
      const move = await take(5);
      screen.pointer = { buttons: move.readUInt8(0), x: move.readUInt16BE(1), y: move.readUInt16BE(3) };
    } else {
      const length = type === 6 ? (await take(7)).readUInt32BE(3) : Number.POSITIVE_INFINITY;
      if (length > longestClipboard) throw new Error("The viewer sent a message that is not understood");
      screen.clipboard = (await take(length)).toString("latin1");
    }
  }
}
