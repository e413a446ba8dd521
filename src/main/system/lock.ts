import { mkdir, readdir, rename, rm, rmdir, stat, utimes, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { IsardError, systemCode } from "../../common/errors";
import { pathExists } from "./files";
import { sleep } from "./time";

const HEARTBEAT_MS = 2000;
const STALE_MS = 20_000;
const TIMEOUT_MS = 90_000;

/**
 * Takes a lock shared between processes, and returns the function that releases it.
 *
 * The lock is a folder that holds one file, named after its owner. It is made under a temporary name and then renamed.
 * Breaking a dead owner's lock removes that file by name and then the folder only if empty, so it can never remove a
 * new owner's lock. proper-lockfile has that race, and cannot tell that an owner was killed.
 */
export async function acquireLock(path: string, signal?: AbortSignal): Promise<() => Promise<void>> {
  const owner = `${process.pid}.${Math.random().toString(36).slice(2)}.${thisHost()}`;
  const giveUpAt = Date.now() + TIMEOUT_MS;
  for (let attempt = 1; (await pathExists(path)) || !(await tryAcquire(path, owner)); attempt++) {
    if (Date.now() > giveUpAt) throw new IsardError("stored-file-locked", { path });
    await breakIfStale(path).catch(ignoreRace);
    // The delay grows, so that many waiting processes leave the owner enough CPU to finish.
    await sleep(Math.min(attempt * 10, 250) * (0.5 + Math.random()), signal);
  }
  await removeStaleTempFolders(path).catch(ignoreRace);
  const touch = (): void => void utimes(join(path, owner), new Date(), new Date()).catch(ignoreRace);
  const heartbeat = setInterval(touch, HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    return removeLock(path, owner).catch(ignoreRace);
  };
}

/** Whether a living process holds the lock. */
export async function isLocked(path: string): Promise<boolean> {
  await breakIfStale(path).catch(ignoreRace);
  return pathExists(path);
}

async function tryAcquire(path: string, owner: string): Promise<boolean> {
  const tempFolder = `${path}.${owner}`;
  await mkdir(tempFolder, { mode: 0o700 });
  try {
    await writeFile(join(tempFolder, owner), "", { mode: 0o600 });
    await rename(tempFolder, path);
    return true;
  } catch (error) {
    await rm(tempFolder, { recursive: true, force: true });
    const code = systemCode(error);
    if (code !== "ENOTEMPTY" && code !== "EEXIST" && code !== "EPERM") throw error;
    return false;
  }
}

/** Removes the temporary folders of processes that were killed while they were taking the lock. */
async function removeStaleTempFolders(path: string): Promise<void> {
  const prefix = `${basename(path)}.`;
  for (const name of await readdir(dirname(path))) {
    if (name.startsWith(prefix) && hasDied(name.slice(prefix.length)))
      await rm(join(dirname(path), name), { recursive: true });
  }
}

async function breakIfStale(path: string): Promise<void> {
  // A plain file under the lock's name is not a lock.
  if (!(await stat(path)).isDirectory()) return rm(path);
  const [owner] = await readdir(path);
  if (owner === undefined) return rmdir(path);
  const isStale = hasDied(owner) || Math.abs(Date.now() - (await stat(join(path, owner))).mtimeMs) > STALE_MS;
  if (isStale) await removeLock(path, owner);
}

/** Whether the owner's process has ended. False for an owner on another computer, as in a shared home folder. */
function hasDied(owner: string): boolean {
  const [pid, , host] = owner.split(".");
  if (host !== thisHost()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return systemCode(error) === "ESRCH";
  }
}

async function removeLock(path: string, owner: string): Promise<void> {
  await rm(join(path, owner), { force: true });
  await rmdir(path);
}

function thisHost(): string {
  return hostname().replace(/\W/g, "-");
}

/** A `catch` handler for a step that another process may have done first. The next attempt sees what it did. */
function ignoreRace(): void {}
