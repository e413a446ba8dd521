import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { type Environment, userPath } from "../../system/environment";
import { readUserFile } from "../../system/files";
import type { Connector, HttpReply } from "../../system/network/connector";
import { isLoopback } from "../../system/network/hosts";
import { decodeText } from "../../system/text";
import type { OperationContext } from "../operations/operation-context";
import { type SeedForm, seedPassword, seedSettings } from "./fields";
import { askNewPassword } from "./new-password";

const DEFAULT_SERVER = "https://isard.xtec.dev";
const USUAL_KEYS = ["id_ed25519.pub", "id_rsa.pub"];
const MAX_BYTES = 64_000;

export interface PublishRequest extends Omit<SeedForm, "ssh_key"> {
  /** With neither this nor a file, the user's usual key goes in, if there is one. Empty for none. */
  sshKey?: string;
  sshKeyFile?: string;
  server?: string;
  token?: string;
}

/** The server's reply, with any further fields that it has. */
const published = z.looseObject({
  url: z.string().check(z.regex(/^https?:\/\/[\w.~:/?&=%+[\]-]+$/)),
  filename: z.optional(z.string()),
  size_bytes: z.optional(z.number()),
  cmd: z.optional(z.string()),
});
export type PublishedSeed = z.infer<typeof published>;

const refusal = z.object({ error: z.string() });

/** Has a seed server build and host a seed, since IsardVDI takes media only from a web address. */
export class SeedPublisher {
  constructor(
    private readonly environment: Environment,
    private readonly connector: Connector,
  ) {}

  /** What a request falls back on, for a form to show. */
  defaults(): { server: string; hasToken: boolean } {
    const { ISARD_API, ISARD_SEED_TOKEN } = this.environment.env;
    return { server: ISARD_API?.trim() || DEFAULT_SERVER, hasToken: Boolean(ISARD_SEED_TOKEN) };
  }

  async publish(request: PublishRequest, { signal, prompter }: OperationContext): Promise<PublishedSeed> {
    const url = endpoint(request.server ?? this.defaults().server);
    const token = (request.token ?? this.environment.env.ISARD_SEED_TOKEN)?.trim();
    if (token && !/^[ -~]+$/.test(token)) throw new IsardError("seed-token-refused", { host: url.host });
    const { sshKeys, ...settings } = seedSettings({ ...request, ssh_key: request.sshKey ?? this.readKey(request) });

    prompter?.notify(msg("seed-password-goes-to", { host: url.host }));
    const password = seedPassword(request.password ?? (await askNewPassword(settings.username, prompter)));
    const reply = await this.connector.request({
      url,
      method: "POST",
      headers: {
        accept: "application/json",
        "content-type": "application/x-www-form-urlencoded",
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: new URLSearchParams({ ...settings, password, ssh_key: sshKeys.join("\n") }).toString(),
      // The same fields give the same address.
      repeatable: true,
      maxBytes: MAX_BYTES,
      signal,
    });
    return readReply(reply, token ? [password, token] : [password]);
  }

  private readKey({ sshKeyFile }: PublishRequest): string {
    const usual = USUAL_KEYS.map((name) => join(this.environment.home, ".ssh", name));
    const path = sshKeyFile === undefined ? usual.find(existsSync) : userPath(this.environment, sshKeyFile);
    return path === undefined ? "" : decodeText(readUserFile(path, MAX_BYTES));
  }
}

function endpoint(server: string): URL {
  const base = server.trim().replace(/(\/api\/seed)?\/*$/, "");
  try {
    const url = new URL(`${base.includes("://") ? "" : "https://"}${base}/api/seed`);
    const isPrivate = url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url.hostname));
    if (base && isPrivate && !url.username && url.pathname.endsWith("/api/seed")) return url;
  } catch {
    // Reported below, as plain http is.
  }
  throw new IsardError("seed-server-invalid");
}

function readReply({ url: { host }, status, body }: HttpReply, secrets: string[]): PublishedSeed {
  if (status === 401 || status === 403) throw new IsardError("seed-token-refused", { host });
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch {
    // A proxy's or a portal's page: neither shape below matches it.
  }
  const seed = published.safeParse(json);
  if (status < 300 && seed.success) return seed.data;
  const said = refusal.safeParse(json).data?.error;
  if (said === undefined || status === 404) throw new IsardError("seed-server-unexpected", { host, status });
  const detail = secrets.reduce((text, secret) => text.replaceAll(secret, "[removed]"), said).slice(0, 300);
  throw new IsardError("seed-refused", { host, detail });
}
