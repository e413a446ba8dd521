import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type ServerOptions, startServer } from "../../server";
import { IsardError } from "../../src/common/errors";
import { userPath } from "../../src/main/services";
import type { BaseContext } from "../context";
import { serveJson } from "../json/servers";

/** The server's options, with its address and folders as the user typed them. */
type ServeOptions = Omit<ServerOptions, "dataFolder" | "token" | "log"> & { dataFolder?: string };

/** Runs the seed and release server until Ctrl-C. */
export async function runSeedServer({ services, io, signal }: BaseContext, options: ServeOptions): Promise<void> {
  const { environment } = services.frontEnd;
  const releasesFolder = options.releasesFolder && userPath(environment, options.releasesFolder);
  const manifest = releasesFolder && join(releasesFolder, "api", "version");
  if (manifest && !existsSync(manifest)) throw new IsardError("file-missing", { path: manifest });
  const server = await startServer({
    ...options,
    publicUrl: options.publicUrl === undefined ? undefined : baseUrl(options.publicUrl),
    dataFolder: options.dataFolder ? userPath(environment, options.dataFolder) : services.storage.path("serve"),
    token: environment.env.ISARD_SEED_TOKEN?.trim() || undefined,
    releasesFolder,
    log: (line) => io.warn(line),
  });
  const { url, publicUrl, tokenFile } = server;
  io.print(serveJson(server), `Listening on ${url}`);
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
