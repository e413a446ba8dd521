import { createHash } from "node:crypto";
import { link, readFile, realpath, rm, symlink } from "node:fs/promises";
import type { Environment } from "../../../../system/environment";
import { fileError, ignoreMissing } from "../../../../system/files";
import { findProgram, runProgram } from "../../../../system/programs";
import type { Storage } from "../../../../system/storage";
import { readPubFile, type SshIdentity } from "../keys/identities";
import { cipherOf, isEncrypted, isPuttyKey } from "../keys/key-format";

/** Whether OpenSSH should use the agent: for a key with a passphrase, a hardware key, or a public key alone. */
export function needsAgent({ privateKey, publicKey }: SshIdentity): boolean {
  return privateKey === undefined || isEncrypted(privateKey) || publicKey.type.startsWith("sk-");
}

/** Whether OpenSSH reads a key's format. ssh-keygen is asked, since for PKCS#8 that depends on the version and build. */
export async function openSshCanRead(environment: Environment, { path, privateKey }: SshIdentity): Promise<boolean> {
  if (privateKey === undefined || cipherOf(privateKey) || isEncrypted(privateKey)) return true;
  if (isPuttyKey(privateKey)) return false;
  const program = await findProgram(environment, "ssh-keygen");
  return !program || (await runProgram(environment, program, ["-y", "-P", "", "-f", path])).code === 0;
}

/**
 * The path to give OpenSSH for a key. ssh offers whatever the .pub file beside the key holds. So if that is another
 * key, this returns a link to the private key, in the settings folder.
 */
export async function identityFilePath(storage: Storage, { path, publicKey }: SshIdentity): Promise<string> {
  const beside = await readPubFile(path);
  if (!beside || beside.base64 === publicKey.base64) return path;
  const name = `ssh_key_link_${createHash("sha256").update(path).digest("hex").slice(0, 8)}`;
  const linkPath = storage.path(name);
  await storage.locked(name, async () => {
    try {
      if ((await readFile(linkPath).catch(ignoreMissing))?.equals(await readFile(path))) return;
      await rm(linkPath, { force: true });
      const target = await realpath(path);
      // Windows lets an ordinary user make only hard links.
      await symlink(target, linkPath).catch(() => link(target, linkPath));
    } catch (error) {
      throw fileError(error, linkPath);
    }
  });
  return linkPath;
}
