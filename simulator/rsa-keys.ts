import { generateKeyPair } from "node:crypto";
import { promisify } from "node:util";

/** As PEM. Half the length of the real bastion's key, which takes seconds to make. */
export function newRsaKeys(): Promise<{ publicKey: string; privateKey: string }> {
  return promisify(generateKeyPair)("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs1", format: "pem" },
  });
}
