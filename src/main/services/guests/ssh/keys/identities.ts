import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { IsardError } from "../../../../../common/errors";
import { type Message, msg } from "../../../../../common/messages/message";
import { type Environment, userPath } from "../../../../system/environment";
import { fileError, readUserFile, writeAtomically } from "../../../../system/files";
import type { Storage } from "../../../../system/storage";
import { decodeText } from "../../../../system/text";
import { generateKey, keyLine, type PublicKey, parseKeyLine, publicHalf, publicKeyOf } from "./key-format";

export interface Identity {
  path: string;
  publicKey: PublicKey;
  /** Absent when `path` is a public key, whose private half only an agent has. */
  privateKey?: string;
}

const MAX_KEY_BYTES = 100_000;
const COMMENT = "isard";
const USUAL_NAME = "id_ed25519";
/** For a user whose id_ed25519.pub belongs to a key in an agent, and must stay. */
const SPARE_NAME = "id_ed25519_isard";

/** Finds the SSH key that this computer signs in with. */
export class Identities {
  constructor(
    private readonly environment: Environment,
    private readonly storage: Storage,
    private readonly notify: (notice: Message) => void,
  ) {}

  /** The named key, else the usual one, else a new one. */
  async choose(typedPath?: string): Promise<Identity> {
    if (typedPath !== undefined) return readIdentity(userPath(this.environment, typedPath));
    return readIdentity(this.usualPath() ?? (await this.generate()));
  }

  /** As `choose`, but makes no key. */
  async existing(): Promise<Identity | undefined> {
    const path = this.usualPath();
    return path === undefined ? undefined : readIdentity(path);
  }

  private usualPath(): string | undefined {
    return [USUAL_NAME, "id_rsa", SPARE_NAME].map((name) => this.inSshFolder(name)).find((path) => existsSync(path));
  }

  private generate(): Promise<string> {
    return this.storage.locked("ssh-key", () => {
      const madeMeanwhile = this.usualPath();
      if (madeMeanwhile) return madeMeanwhile;
      const path = this.inSshFolder(existsSync(this.inSshFolder(`${USUAL_NAME}.pub`)) ? SPARE_NAME : USUAL_NAME);
      const { privateKey, publicKey } = generateKey(COMMENT);
      try {
        mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
        writeAtomically(path, privateKey);
        writeAtomically(`${path}.pub`, `${authorizedLine(publicKey)}\n`, 0o644);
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

/** The comment tells a person who reads the server's list where the key came from. */
export function authorizedLine(key: PublicKey): string {
  return `${keyLine(key)} ${COMMENT}`;
}

async function readIdentity(path: string): Promise<Identity> {
  const text = readText(path);
  const named = parseKeyLine(text);
  if (named) {
    const privatePath = path.replace(/\.pub$/, "");
    return privatePath !== path && existsSync(privatePath) ? readIdentity(privatePath) : { path, publicKey: named };
  }
  // The .pub file comes last: it may be left over from an earlier key.
  const publicKey =
    publicHalf(text) ??
    (await derivePublicKey(text)) ??
    (text.includes("PRIVATE KEY") && existsSync(`${path}.pub`) ? parseKeyLine(readText(`${path}.pub`)) : undefined);
  if (!publicKey) throw new IsardError("ssh-key-unreadable", { path });
  return { path, publicKey, privateKey: text };
}

async function derivePublicKey(privateKey: string): Promise<PublicKey | undefined> {
  const { ssh2 } = await import("../bastion/ssh2");
  const parsed = ssh2.utils.parseKey(privateKey);
  return parsed instanceof Error ? undefined : publicKeyOf(parsed.getPublicSSH());
}

function readText(path: string): string {
  return decodeText(readUserFile(path, MAX_KEY_BYTES));
}
