import { createHash, createPublicKey, generateKeyPairSync, type KeyObject, randomBytes } from "node:crypto";

/** A public key in SSH's wire format. Two keys are the same when their `base64` is. */
export interface PublicKey {
  type: string;
  base64: string;
}

const MAGIC = "openssh-key-v1\0";
const BEGIN = "-----BEGIN OPENSSH PRIVATE KEY-----";
const END = "-----END OPENSSH PRIVATE KEY-----";

export function publicKeyOf(blob: Buffer): PublicKey | undefined {
  const type = readField(blob, 0)?.toString("latin1");
  return type && /^[a-z][\w@.-]+$/.test(type) ? { type, base64: blob.toString("base64") } : undefined;
}

/** The key in a line of a `.pub`, authorized_keys or known_hosts file, whatever stands before and after it. */
export function parseKeyLine(line: string): PublicKey | undefined {
  if (line.trimStart().startsWith("#")) return undefined;
  const parts = line.trim().split(/\s+/);
  return parts
    .map((part) => (part.startsWith("AAAA") ? publicKeyOf(Buffer.from(part, "base64")) : undefined))
    .find((key, index) => key && key.type === parts[index - 1]);
}

export function keyLine(key: PublicKey): string {
  return `${key.type} ${key.base64}`;
}

export function fingerprint(key: PublicKey): string {
  return `SHA256:${createHash("sha256").update(key.base64, "base64").digest("base64").replace(/=+$/, "")}`;
}

/** Reads the public key from a private key file in OpenSSH's format, where a passphrase does not encrypt it. */
export function publicKeyFromPrivate(privateKey: string): PublicKey | undefined {
  const bytes = decodeOpenSshKey(privateKey);
  if (!bytes) return undefined;
  let offset = MAGIC.length;
  for (const _ of ["cipher", "kdf", "kdf options"]) offset += 4 + (readField(bytes, offset)?.length ?? bytes.length);
  const blob = readField(bytes, offset + 4);
  return blob && publicKeyOf(blob);
}

/** The cipher of a private key file in OpenSSH's format, which is "none" without a passphrase. */
export function cipherOf(privateKey: string): string | undefined {
  const bytes = decodeOpenSshKey(privateKey);
  return bytes && readField(bytes, MAGIC.length)?.toString("latin1");
}

/** Whether a private key file has a passphrase, in OpenSSH's, PEM, PKCS#8 or PuTTY's format. */
export function isEncrypted(privateKey: string): boolean {
  return (cipherOf(privateKey) ?? "none") !== "none" || /BEGIN ENCRYPTED|,ENCRYPTED|^Encryption: aes/m.test(privateKey);
}

export function isPkcs8(privateKey: string): boolean {
  return /-----BEGIN (ENCRYPTED )?PRIVATE KEY-----/.test(privateKey);
}

export function isPuttyKey(privateKey: string): boolean {
  return privateKey.startsWith("PuTTY-User-Key-File-");
}

/**
 * Generates an Ed25519 key. ssh2's generator is not used, since it drops leading zero bytes and so breaks some keys.
 */
export function generateKey(comment: string): { privateKey: string; publicKey: PublicKey } {
  return encodeEd25519(generateKeyPairSync("ed25519").privateKey, comment);
}

/** Writes an Ed25519 private key in OpenSSH's format, without a passphrase. */
export function encodeEd25519(key: KeyObject, comment: string): { privateKey: string; publicKey: PublicKey } {
  const type = "ssh-ed25519";
  const point = createPublicKey(key).export({ format: "der", type: "spki" }).subarray(-32);
  const seed = key.export({ format: "der", type: "pkcs8" }).subarray(-32);
  const blob = fields(type, point);
  const check = randomBytes(4);
  const secret = Buffer.concat([check, check, blob, fields(Buffer.concat([seed, point]), comment)]);
  const padding = Buffer.from([1, 2, 3, 4, 5, 6, 7].slice(0, -secret.length & 7));
  const body = Buffer.concat([
    Buffer.from(MAGIC),
    fields("none", "none", ""),
    uint32(1),
    fields(blob, Buffer.concat([secret, padding])),
  ]);
  const lines = body.toString("base64").match(/.{1,70}/g) ?? [];
  return { privateKey: [BEGIN, ...lines, END, ""].join("\n"), publicKey: { type, base64: blob.toString("base64") } };
}

function decodeOpenSshKey(privateKey: string): Buffer | undefined {
  const bytes = Buffer.from(privateKey.split(BEGIN)[1]?.split(END)[0] ?? "", "base64");
  return bytes.toString("latin1", 0, MAGIC.length) === MAGIC ? bytes : undefined;
}

function readField(bytes: Buffer, offset: number): Buffer | undefined {
  if (offset + 4 > bytes.length) return undefined;
  const end = offset + 4 + bytes.readUInt32BE(offset);
  return end <= bytes.length ? bytes.subarray(offset + 4, end) : undefined;
}

function fields(...values: (string | Buffer)[]): Buffer {
  return Buffer.concat(values.map((value) => Buffer.from(value)).flatMap((bytes) => [uint32(bytes.length), bytes]));
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
