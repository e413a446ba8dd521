// The `$6$` password hash of /etc/shadow, after Ulrich Drepper's specification.
// The `unixcrypt` package gives a wrong hash for a password of 64 or 128 bytes, which would lock its owner out.
import { createHash } from "node:crypto";

const ALPHABET = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const ROUNDS = 5000;
const EMPTY = Buffer.alloc(0);

/** Makes a 16-character salt from at least 16 unpredictable bytes. */
export function saltFrom(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 16), (byte) => ALPHABET.charAt(byte % 64)).join("");
}

export function sha512Crypt(password: string, salt: string): string {
  const key = Buffer.from(password);
  const saltBytes = Buffer.from(salt);

  const alternate = digest(key, saltBytes, key);
  const byLengthBits: Buffer[] = [];
  for (let bits = key.length; bits > 0; bits >>= 1) byLengthBits.push(bits & 1 ? alternate : key);
  let hash = digest(key, saltBytes, Buffer.alloc(key.length, alternate), ...byLengthBits);

  const mixedKey = Buffer.alloc(key.length, digest(repeated(key, key.length)));
  const mixedSalt = Buffer.alloc(saltBytes.length, digest(repeated(saltBytes, 16 + hash.readUInt8(0))));
  for (let round = 0; round < ROUNDS; round++) {
    const [first, last] = round % 2 ? [mixedKey, hash] : [hash, mixedKey];
    hash = digest(first, round % 3 ? mixedSalt : EMPTY, round % 7 ? mixedKey : EMPTY, last);
  }
  return `$6$${salt}$${encode(hash)}`;
}

function digest(...parts: Buffer[]): Buffer {
  return createHash("sha512").update(Buffer.concat(parts)).digest();
}

function repeated(bytes: Buffer, times: number): Buffer {
  return Buffer.alloc(bytes.length * times, bytes);
}

/** Encodes the hash in crypt's base 64. Each group is bytes n, n + 21 and n + 42, rotated by n, low bits first. */
function encode(hash: Buffer): string {
  const letters = (value: number, count: number): string =>
    Array.from({ length: count }, (_, place) => ALPHABET.charAt((value >> (6 * place)) & 63)).join("");
  let text = "";
  for (let group = 0; group < 21; group++) {
    const byte = (place: number): number => hash.readUInt8(group + 21 * ((group + place) % 3));
    text += letters((byte(0) << 16) | (byte(1) << 8) | byte(2), 4);
  }
  return text + letters(hash.readUInt8(63), 2);
}
