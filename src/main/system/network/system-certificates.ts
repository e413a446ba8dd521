import { readFile } from "node:fs/promises";
import tls from "node:tls";
import type { Environment } from "../environment";

const LINUX_BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
];

/** The authorities that this computer trusts, as PEM. Only Node 22.15 and later can read Windows's and macOS's. */
export async function systemCertificates({ platform, env }: Environment): Promise<string[]> {
  const { getCACertificates } = tls as { getCACertificates?: (store: "system") => string[] };
  // Node reads NODE_EXTRA_CA_CERTS by itself, but Electron 25 does not.
  const named = [env.SSL_CERT_FILE, env.NODE_EXTRA_CA_CERTS];
  const bundles = [...named, ...(platform === "linux" && !getCACertificates ? LINUX_BUNDLES : [])];
  const texts = await Promise.all(bundles.map((path) => (path ? readFile(path, "utf8").catch(() => []) : [])));
  return [...(getCACertificates?.("system") ?? []), ...texts.flat()];
}
