import { X509Certificate } from "node:crypto";
import { IsardError } from "../../../common/errors";
import { type Environment, userPath } from "../../system/environment";
import { readUserFile } from "../../system/files";
import { decodeText } from "../../system/text";

/** Reads the certificates in a PEM or DER file, as PEM. Anything else in it, such as a private key, is left out. */
export async function readCaFile(environment: Environment, typedPath: string): Promise<string> {
  const path = userPath(environment, typedPath);
  const bytes = await readUserFile(path, 2_000_000);
  // Indentation is removed, since a pasted certificate often has some.
  const text = decodeText(bytes).replace(/^\s+|[^\S\n]+$/gm, "");
  const blocks = text.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
  try {
    return (blocks ?? [bytes]).map((block) => new X509Certificate(block).toString()).join("");
  } catch {
    throw new IsardError("ca-file-invalid", { path });
  }
}

/** Converts a SHA-256 fingerprint to Node's format, from OpenSSL's, a browser's, or bare hex. */
export function parseFingerprint(typed: string): string {
  const hex = typed.replace(/^.*=|^sha-?256:|[\s:]/gi, "").toUpperCase();
  if (!/^[\dA-F]{64}$/.test(hex)) throw new IsardError("fingerprint-invalid");
  return hex.replace(/(..)(?=.)/g, "$1:");
}
