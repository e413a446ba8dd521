import { mkdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { IsardError } from "../../../../../common/errors";
import { type Message, msg } from "../../../../../common/messages/message";
import { restrictToUser } from "../../../../system/access-list";
import { findAsync } from "../../../../system/concurrency";
import { type Environment, userPath } from "../../../../system/environment";
import { fileError, pathExists, readUserFile, writeAtomically } from "../../../../system/files";
import type { Storage } from "../../../../system/storage";
import { decodeText } from "../../../../system/text";
import {
  generateKey,
  isEncrypted,
  isPuttyKey,
  keyLine,
  type PublicKey,
  parseKeyLine,
  publicKeyFromPrivate,
  publicKeyOf,
} from "./key-format";

export interface SshIdentity {
  path: string;
  publicKey: PublicKey;
  /** The private key's text. It is absent when `path` is a public key, whose private key only an agent has. */
  privateKey?: string;
}

const MAX_KEY_BYTES = 100_000;
const COMMENT = "isard";
const DEFAULT_NAME = "id_ed25519";
/** The name of a new key when id_ed25519.pub exists alone. That file belongs to a key in an agent, and must stay. */
const FALLBACK_NAME = "id_ed25519_isard";

/** Finds the SSH key that this computer signs in with. */
export class SshIdentities {
  private readonly reading = new Map<string | undefined, Promise<SshIdentity>>();

  constructor(
    private readonly environment: Environment,
    private readonly storage: Storage,
    private readonly notify: (notice: Message) => void,
  ) {}

  /** Returns the key at `typedPath`, else the default key, which is generated if there is none. */
  choose(typedPath?: string): Promise<SshIdentity> {
    // Calls that overlap, as for a class, share one read.
    const identity = this.reading.get(typedPath) ?? this.read(typedPath).finally(() => this.reading.delete(typedPath));
    this.reading.set(typedPath, identity);
    return identity;
  }

  /** Returns the default key, if there is one. */
  async existing(): Promise<SshIdentity | undefined> {
    const path = await this.defaultPath();
    return path === undefined ? undefined : readIdentity(path);
  }

  private async read(typedPath?: string): Promise<SshIdentity> {
    if (typedPath !== undefined) return readIdentity(userPath(this.environment, typedPath));
    return readIdentity((await this.defaultPath()) ?? (await this.generate()));
  }

  private defaultPath(): Promise<string | undefined> {
    const paths = [DEFAULT_NAME, "id_rsa", FALLBACK_NAME].map((name) => this.inSshFolder(name));
    return findAsync(paths, pathExists);
  }

  private generate(): Promise<string> {
    return this.storage.locked("ssh-key", async () => {
      const madeMeanwhile = await this.defaultPath();
      if (madeMeanwhile) return madeMeanwhile;
      const path = this.inSshFolder(
        (await pathExists(this.inSshFolder(`${DEFAULT_NAME}.pub`))) ? FALLBACK_NAME : DEFAULT_NAME,
      );
      const { privateKey, publicKey } = generateKey(COMMENT);
      try {
        await mkdir(dirname(path), { recursive: true, mode: 0o700 });
        await writeAtomically(path, privateKey);
        await restrictToUser(this.environment, path);
        await writeAtomically(`${path}.pub`, `${authorizedLine(publicKey)}\n`, 0o644);
      } catch (error) {
        throw fileError(error, path);
      }
      this.notify(msg("ssh-key-generated", { path }));
      return path;
    });
  }

  private inSshFolder(name: string): string {
    return join(this.environment.home, ".ssh", name);
  }
}

/** A line for the authorized keys. Its comment tells whoever reads the server's list where the key came from. */
export function authorizedLine(key: PublicKey): string {
  return `${keyLine(key)} ${COMMENT}`;
}

async function readIdentity(path: string): Promise<SshIdentity> {
  const text = await readText(path);
  const named = parseKeyLine(text);
  if (named) {
    const privatePath = path.replace(/\.pub$/, "");
    return privatePath !== path && (await pathExists(privatePath))
      ? readIdentity(privatePath)
      : { path, publicKey: named };
  }
  // The .pub file is tried last, since it may be left over from an earlier key.
  const publicKey =
    publicKeyFromPrivate(text) ??
    (await derivePublicKey(text)) ??
    (text.includes("PRIVATE KEY") ? await readPubFile(path) : undefined);
  if (publicKey) return { path, publicKey, privateKey: text };
  if (isPuttyKey(text)) throw new IsardError("ssh-key-putty", { path });
  throw new IsardError(isEncrypted(text) ? "ssh-key-no-pub" : "ssh-key-unreadable", { path });
}

/** Reads the .pub file beside a private key, if there is one. */
export async function readPubFile(keyPath: string): Promise<PublicKey | undefined> {
  return (await pathExists(`${keyPath}.pub`)) ? parseKeyLine(await readText(`${keyPath}.pub`)) : undefined;
}

async function derivePublicKey(privateKey: string): Promise<PublicKey | undefined> {
  const parsed = (await import("./private-key")).parsePrivateKey(privateKey);
  return parsed && publicKeyOf(parsed.getPublicSSH());
}

async function readText(path: string): Promise<string> {
  return decodeText(await readUserFile(path, MAX_KEY_BYTES));
}
