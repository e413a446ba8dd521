import { IsardError } from "../../../common/errors";
import type { Environment } from "../../system/environment";
import { readBuildFile } from "../../system/install-location";
import { isLoopback } from "../../system/network/hosts";

/** An update server. */
export interface UpdateSource {
  /** Its address, with no slash at the end. */
  url: string;
  /**
   * The Ed25519 key that signs releases, as base64 SPKI. Only the build sets it, so that another address cannot avoid
   * it.
   */
  publicKey?: string;
}

/** Finds the update server: `baseUrl`, else ISARD_BASE_URL, else the one set at build time. There is no default. */
export async function findUpdateSource({ env }: Environment, baseUrl?: string): Promise<UpdateSource | undefined> {
  const stamp: Partial<UpdateSource> = JSON.parse(String(await readBuildFile("cli/release.json").catch(() => "{}")));
  const typed = baseUrl ?? (env.ISARD_BASE_URL?.trim() || stamp.url);
  return typed === undefined ? undefined : parseUpdateSource(typed, stamp.publicKey);
}

export function parseUpdateSource(typed: string, publicKey?: string): UpdateSource {
  const text = typed.trim();
  const full = text.includes("://") ? text : `https://${text}`;
  const url = /^https?:\/\/[^@?#\s]+$/i.test(full) ? parseUrl(full) : undefined;
  // Plain http needs a signing key or loopback, since whoever can change a file in transit can change its checksum too.
  if (!url || (url.protocol === "http:" && !publicKey && !isLoopback(url.hostname))) {
    throw new IsardError("update-source-invalid");
  }
  return { url: url.href.replace(/\/+$/, ""), publicKey };
}

function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
