import { readFileSync } from "node:fs";
import tls from "node:tls";
import type { Environment } from "../environment";

const LINUX_BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
];

/** The authorities that this computer trusts, as PEM. Only Node 22.15 and later can read Windows's and macOS's. */
export function systemCertificates({ platform, env }: Environment): string[] {
  const { getCACertificates } = tls as { getCACertificates?: (store: "system") => string[] };
  // Node reads the second by itself, but Electron 25 does not.
  const named = [env.SSL_CERT_FILE, env.NODE_EXTRA_CA_CERTS];
  const bundles = [...named, ...(platform === "linux" && !getCACertificates ? LINUX_BUNDLES : [])];
  return [...(getCACertificates?.("system") ?? []), ...bundles.flatMap(readIfThere)];
}

function readIfThere(path: string | undefined): string[] {
  try {
    return path ? [readFileSync(path, "utf8")] : [];
  } catch {
    return [];
  }
}
