import { generateKeyPair } from "node:crypto";
import { promisify } from "node:util";

export interface RsaKeys {
  publicKey: string;
  privateKey: string;
}

/** A new key pair, as PEM. It has 2048 bits, since the real bastion's 4096 take seconds to generate. */
export function newRsaKeys(): Promise<RsaKeys> {
  return promisify(generateKeyPair)("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs1", format: "pem" },
  });
}

let shared: Promise<RsaKeys> | undefined;

/** One key pair for all the simulators in a process. Tests start hundreds, and a key costs more than the rest. */
export function sharedRsaKeys(): Promise<RsaKeys> {
  shared ??= newRsaKeys();
  return shared;
}
