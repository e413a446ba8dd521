import { join } from "node:path";
import * as z from "zod/mini";
import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { findAsync } from "../../system/concurrency";
import { type Environment, userPath } from "../../system/environment";
import { pathExists, readUserFile } from "../../system/files";
import type { Connector, HttpReply } from "../../system/network/connector";
import { isLoopback } from "../../system/network/hosts";
import { decodeText } from "../../system/text";
import type { OperationContext } from "../operations/operation-context";
import { checkSeedPassword, parseSeedSettings, type SeedForm } from "./fields";
import { askNewPassword } from "./new-password";

const DEFAULT_SERVER = "https://isard.xtec.dev";
const DEFAULT_KEY_FILES = ["id_ed25519.pub", "id_rsa.pub"];
const MAX_BYTES = 64_000;

export interface PublishSeedInput extends Omit<SeedForm, "ssh_key"> {
  /** The public key, or "" for none. Without this and `sshKeyFile`, the default key in ~/.ssh is used. */
  sshKey?: string;
  sshKeyFile?: string;
  server?: string;
  token?: string;
}

/** The seed server's reply. Unknown fields are kept. */
const publishedSeedSchema = z.looseObject({
  url: z.string().check(z.regex(/^https?:\/\/[\w.~:/?&=%+[\]-]+$/)),
  filename: z.optional(z.string()),
  size_bytes: z.optional(z.number()),
  cmd: z.optional(z.string()),
});
export type PublishedSeed = z.infer<typeof publishedSeedSchema>;

const errorReplySchema = z.object({ error: z.string() });

/** Asks a seed server to build and host a seed, since IsardVDI can add media only from a URL. */
export class SeedPublisher {
  constructor(
    private readonly environment: Environment,
    private readonly connector: Connector,
  ) {}

  /** The default seed server, and whether the environment holds its token. */
  defaults(): { server: string; hasToken: boolean } {
    const { ISARD_API, ISARD_SEED_TOKEN } = this.environment.env;
    return { server: ISARD_API?.trim() || DEFAULT_SERVER, hasToken: Boolean(ISARD_SEED_TOKEN) };
  }

  async publish(request: PublishSeedInput, { signal, prompter }: OperationContext): Promise<PublishedSeed> {
    const url = endpoint(request.server ?? this.defaults().server);
    const token = (request.token ?? this.environment.env.ISARD_SEED_TOKEN)?.trim();
    if (token && !/^[ -~]+$/.test(token)) throw new IsardError("seed-token-refused", { host: url.host });
    const { sshKeys, ...settings } = parseSeedSettings({
      ...request,
      ssh_key: request.sshKey ?? (await this.readKey(request)),
    });

    prompter?.notify(msg("seed-password-sent-to", { host: url.host }));
    const password = checkSeedPassword(request.password ?? (await askNewPassword(settings.username, prompter)));
    const reply = await this.connector.request({
      url,
      method: "POST",
      headers: {
        accept: "application/json",
        "content-type": "application/x-www-form-urlencoded",
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: new URLSearchParams({ ...settings, password, ssh_key: sshKeys.join("\n") }).toString(),
      // The request is safe to repeat, since the same fields give the same URL.
      repeatable: true,
      maxBytes: MAX_BYTES,
      signal,
    });
    return parseReply(reply, token ? [password, token] : [password]);
  }

  private async readKey({ sshKeyFile }: PublishSeedInput): Promise<string> {
    const usual = DEFAULT_KEY_FILES.map((name) => join(this.environment.home, ".ssh", name));
    const path = sshKeyFile === undefined ? await findAsync(usual, pathExists) : userPath(this.environment, sshKeyFile);
    return path === undefined ? "" : decodeText(await readUserFile(path, MAX_BYTES));
  }
}

function endpoint(server: string): URL {
  const base = server.trim().replace(/(\/api\/seed)?\/*$/, "");
  try {
    const url = new URL(`${base.includes("://") ? "" : "https://"}${base}/api/seed`);
    const isSecure = url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url.hostname));
    if (base && isSecure && !url.username && url.pathname.endsWith("/api/seed")) return url;
  } catch {
    // A malformed URL gets the same error as an http one.
  }
  throw new IsardError("seed-server-invalid");
}

function parseReply({ url: { host }, status, body }: HttpReply, secrets: string[]): PublishedSeed {
  if (status === 401 || status === 403) throw new IsardError("seed-token-refused", { host });
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch {
    // The body is not JSON, for example a proxy's error page. It fails both schemas below.
  }
  const seed = publishedSeedSchema.safeParse(json);
  if (status < 300 && seed.success) return seed.data;
  const reason = errorReplySchema.safeParse(json).data?.error;
  if (reason === undefined || status === 404) throw new IsardError("seed-server-unexpected", { host, status });
  const detail = secrets.reduce((text, secret) => text.replaceAll(secret, "[removed]"), reason).slice(0, 300);
  throw new IsardError("seed-refused", { host, detail });
}
