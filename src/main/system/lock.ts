import {
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { IsardError, systemCode } from "../../common/errors";
import { sleep } from "./time";

const HEARTBEAT_MS = 2000;
const STALE_MS = 20_000;
const TIMEOUT_MS = 90_000;

/**
 * Takes a lock shared between processes, and returns its release.
 *
 * The lock is a folder holding one file, named after its owner, and arrives whole by a rename. Breaking a dead
 * owner's lock removes that file by name and then the folder only if empty, so it can never remove a new owner's.
 * proper-lockfile has that race, and cannot tell that an owner was killed.
 */
export async function acquireLock(path: string, signal?: AbortSignal): Promise<() => void> {
  const owner = `${process.pid}.${Math.random().toString(36).slice(2)}.${thisHost()}`;
  const giveUpAt = Date.now() + TIMEOUT_MS;
  for (let round = 1; existsSync(path) || !tryToTake(path, owner); round++) {
    if (Date.now() > giveUpAt) throw new IsardError("stored-file-locked", { path });
    breakIfAbandoned(path);
    // Ever longer, so that a crowd of waiters leaves the owner room to finish.
    await sleep(Math.min(round * 10, 250) * (0.5 + Math.random()), signal);
  }
  sweepDrafts(path);
  const beat = (): void => unlessRaced(() => utimesSync(join(path, owner), new Date(), new Date()));
  const heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    remove(path, owner);
  };
}

function tryToTake(path: string, owner: string): boolean {
  const draft = `${path}.${owner}`;
  mkdirSync(draft, { mode: 0o700 });
  try {
    writeFileSync(join(draft, owner), "", { mode: 0o600 });
    renameSync(draft, path);
    return true;
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    const code = systemCode(error);
    if (code !== "ENOTEMPTY" && code !== "EEXIST" && code !== "EPERM") throw error;
    return false;
  }
}

/** A process killed while it was taking the lock leaves its draft behind. */
function sweepDrafts(path: string): void {
  const prefix = `${basename(path)}.`;
  unlessRaced(() => {
    for (const name of readdirSync(dirname(path))) {
      if (name.startsWith(prefix) && hasDied(name.slice(prefix.length)))
        rmSync(join(dirname(path), name), { recursive: true });
    }
  });
}

function breakIfAbandoned(path: string): void {
  unlessRaced(() => {
    // A plain file under the lock's name is nobody's lock.
    if (!statSync(path).isDirectory()) return rmSync(path);
    const [owner] = readdirSync(path);
    if (owner === undefined) rmdirSync(path);
    else if (hasDied(owner) || Math.abs(Date.now() - statSync(join(path, owner)).mtimeMs) > STALE_MS)
      remove(path, owner);
  });
}

/** A home folder may be shared by a whole classroom, where a process id means something only on its own computer. */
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

function remove(path: string, owner: string): void {
  unlessRaced(() => {
    rmSync(join(path, owner), { force: true });
    rmdirSync(path);
  });
}

function thisHost(): string {
  return hostname().replace(/\W/g, "-");
}

function unlessRaced(step: () => void): void {
  try {
    step();
  } catch {
    // Another process got there first; the next round sees what it did.
  }
}
