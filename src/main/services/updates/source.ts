import { IsardError } from "../../../common/errors";
import type { Environment } from "../../system/environment";
import { readBuilt } from "../../system/install-location";
import { isLoopback } from "../../system/network/hosts";

/** Where releases come from. */
export interface UpdateSource {
  /** With no slash at the end. */
  url: string;
  /** Ed25519, as base64 SPKI. Only a build sets it, so that no other address gets around it. */
  publicKey?: string;
}

/** By `--base-url`, ISARD_BASE_URL, then what the build was stamped with. There is no default. */
export async function findSource({ env }: Environment, baseUrl?: string): Promise<UpdateSource | undefined> {
  const stamp: Partial<UpdateSource> = JSON.parse(String(await readBuilt("cli/release.json").catch(() => "{}")));
  const typed = baseUrl ?? (env.ISARD_BASE_URL?.trim() || stamp.url);
  return typed === undefined ? undefined : sourceAt(typed, stamp.publicKey);
}

export function sourceAt(typed: string, publicKey?: string): UpdateSource {
  const text = typed.trim();
  const full = text.includes("://") ? text : `https://${text}`;
  const url = /^https?:\/\/[^@?#\s]+$/i.test(full) ? parseUrl(full) : undefined;
  // A checksum that travels beside its file protects nothing on an open line.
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
