import "reflect-metadata";
import { createHash, KeyObject, webcrypto, X509Certificate } from "node:crypto";
import { isIP } from "node:net";
import * as x509 from "@peculiar/x509";

/** `valid` is signed by the CA for this computer's names; each other kind has the one fault that it names. */
export type CertificateKind = "valid" | "self-signed" | "expired" | "wrong-name";

export interface ServerCertificate {
  key: string;
  cert: string;
  /** SHA-256, as upper-case pairs joined by colons. */
  fingerprint: string;
}

export interface Authority {
  caPem: string;
  /** For Chromium's `--ignore-certificate-errors-spki-list`. Every server certificate has the same key. */
  spkiHash: string;
  issue(kind: CertificateKind): Promise<ServerCertificate>;
}

/** The subject of every server certificate, spelled as SPICE compares it. */
export const SERVER_SUBJECT = "O=Isard Desktop demo,CN=localhost";

const caName = "CN=Isard Desktop demo CA";
const algorithm = { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" };
const crypto = webcrypto as Crypto;

const daysFromNow = (days: number): Date => new Date(Date.now() + days * 86_400_000);
const newKeys = (): Promise<CryptoKeyPair> => crypto.subtle.generateKey(algorithm, true, ["sign", "verify"]);

/** A CA whose key never leaves this process. `names` are added to the loopback names. */
export async function createAuthority(names: string[]): Promise<Authority> {
  const [caKeys, serverKeys] = await Promise.all([newKeys(), newKeys()]);
  const sign = async (
    subject: string,
    keys: CryptoKeyPair,
    signer: CryptoKeyPair,
    extensions: x509.Extension[],
    days = 300,
  ): Promise<string> => {
    const certificate = await x509.X509CertificateGenerator.create(
      {
        subject,
        issuer: signer === keys ? subject : caName,
        notBefore: daysFromNow(-2),
        notAfter: daysFromNow(days),
        signingAlgorithm: algorithm,
        publicKey: keys.publicKey,
        signingKey: signer.privateKey,
        extensions: [
          ...extensions,
          await x509.SubjectKeyIdentifierExtension.create(keys.publicKey, false, crypto),
          await x509.AuthorityKeyIdentifierExtension.create(signer.publicKey, false, crypto),
        ],
      },
      crypto,
    );
    return `${certificate.toString("pem")}\n`;
  };

  const caPem = await sign(caName, caKeys, caKeys, [
    new x509.BasicConstraintsExtension(true, 0, true),
    new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
  ]);
  const key = KeyObject.from(serverKeys.privateKey).export({ type: "pkcs8", format: "pem" }).toString();
  const spki = KeyObject.from(serverKeys.publicKey).export({ type: "spki", format: "der" });

  async function issue(kind: CertificateKind): Promise<ServerCertificate> {
    const hosts = kind === "wrong-name" ? ["other.example"] : ["localhost", "127.0.0.1", "::1", ...names];
    const extensions = [
      new x509.SubjectAlternativeNameExtension(
        hosts.map((value) => new x509.GeneralName(isIP(value) ? "ip" : "dns", value).toJSON()),
      ),
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
    ];
    const signer = kind === "self-signed" ? serverKeys : caKeys;
    const cert = await sign(SERVER_SUBJECT, serverKeys, signer, extensions, kind === "expired" ? -1 : undefined);
    return { key, cert, fingerprint: new X509Certificate(cert).fingerprint256 };
  }

  return { caPem, spkiHash: createHash("sha256").update(spki).digest("base64"), issue };
}
