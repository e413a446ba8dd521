import { createPrivateKey, sign } from "node:crypto";
import type { ParsedKey } from "ssh2";
import { ssh2 } from "../ssh2";
import { encodeEd25519, isPkcs8 } from "./key-format";

/** Reads a private key file's text. Returns undefined for an unknown format, or a missing or wrong passphrase. */
export function parsePrivateKey(text: string, passphrase?: string): ParsedKey | undefined {
  const readable = isPkcs8(text) ? convertPkcs8(text, passphrase) : text;
  const key = readable === undefined ? undefined : ssh2.utils.parseKey(readable, passphrase);
  if (key instanceof Error) return undefined;
  if (key?.type === "ssh-ed25519" && key.isPrivateKey()) {
    // ssh2 has OpenSSL parse the key again for each signature, which takes much longer than signing.
    const keyObject = createPrivateKey(key.getPrivatePEM());
    key.sign = (data) => sign(null, Buffer.from(data), keyObject);
  }
  return key;
}

/** Converts a PKCS#8 key, which is what OpenSSL writes, to a format that ssh2 reads. */
function convertPkcs8(text: string, passphrase = ""): string | undefined {
  try {
    const key = createPrivateKey({ key: text, passphrase });
    if (key.asymmetricKeyType === "ed25519") return encodeEd25519(key, "").privateKey;
    return String(key.export({ format: "pem", type: key.asymmetricKeyType === "ec" ? "sec1" : "pkcs1" }));
  } catch {
    return undefined;
  }
}
