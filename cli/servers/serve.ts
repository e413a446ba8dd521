import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { startServer } from "../../server";
import { IsardError } from "../../src/common/errors";
import { userPath } from "../../src/main/system/environment";
import type { BaseContext } from "../context";

interface ServeFlags {
  host: string;
  port: number;
  publicUrl?: string;
  dataDir?: string;
  expireHours: number;
  maxSeeds: number;
  rateLimit: number;
  trustProxy?: boolean;
  releases?: string;
}

export async function run({ services, io, signal }: BaseContext, flags: ServeFlags): Promise<void> {
  const { environment } = services.frontEnd;
  const releasesFolder = flags.releases && userPath(environment, flags.releases);
  const manifest = releasesFolder && join(releasesFolder, "api", "version");
  if (manifest && !existsSync(manifest)) throw new IsardError("file-missing", { path: manifest });
  const server = await startServer({
    host: flags.host,
    port: flags.port,
    publicUrl: flags.publicUrl === undefined ? undefined : baseUrl(flags.publicUrl),
    dataFolder: flags.dataDir ? userPath(environment, flags.dataDir) : services.storage.path("serve"),
    token: environment.env.ISARD_SEED_TOKEN?.trim() || undefined,
    expiryHours: flags.expireHours,
    maxSeeds: flags.maxSeeds,
    requestsPerMinute: flags.rateLimit,
    trustProxy: flags.trustProxy === true,
    releasesFolder,
    log: (line) => io.warn(line),
  });
  const { url, publicUrl, tokenFile } = server;
  io.print({ url, publicUrl, tokenFile }, `Listening on ${url}`);
  io.note(`Publishing needs the token in ${tokenFile ?? "ISARD_SEED_TOKEN"}.`);
  if (!publicUrl.startsWith("https:")) {
    io.warn("IsardVDI downloads only from a public https name. Put this behind a TLS proxy, and give --public-url.");
  }
  if (!signal.aborted) await once(signal, "abort");
  await server.close();
}

function baseUrl(typed: string): string {
  if (/^https?:\/\/[\w.:[\]-]+(\/[\w.~-]*)*$/.test(typed)) return typed.replace(/\/+$/, "");
  throw new IsardError("usage", {
    problem: "--public-url is not a plain web address.",
    hint: "Write it like https://seeds.example.org.",
  });
}
