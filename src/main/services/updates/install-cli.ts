import {
  access,
  constants,
  copyFile,
  lstat,
  mkdir,
  readFile,
  readlink,
  realpath,
  rename,
  rm,
  symlink,
  writeFile,
} from "node:fs/promises";
import { dirname, join } from "node:path";
import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { findAsync } from "../../system/concurrency";
import type { Environment } from "../../system/environment";
import { fileError, ignoreMissing, pathExists } from "../../system/files";
import { PRODUCT } from "../../system/product";
import { pathFolders } from "../../system/programs";
import { confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { replaceExecutable } from "./replace-executable";

export interface CliInstallStatus {
  /** Where `isard` is, or would be put. */
  path: string;
  isInstalled: boolean;
  isOnPath: boolean;
}

const MAC_FOLDER = "/usr/local/bin";

/** Installs the app's CLI on macOS and Linux. It makes a symbolic link, so that the CLI follows the app's updates. */
export class CliInstaller {
  constructor(
    private readonly environment: Environment,
    private readonly command: string,
  ) {}

  async status(): Promise<CliInstallStatus> {
    const { environment } = this;
    // /usr/local/bin counts as on PATH on macOS. A shell always has it, but an app opened from the Finder does not.
    const onPath = [...pathFolders(environment), ...(environment.platform === "darwin" ? [MAC_FOLDER] : [])];
    const canUseMacFolder = environment.platform === "darwin" && (await isWritable(MAC_FOLDER));
    const wanted = canUseMacFolder ? MAC_FOLDER : join(environment.home, ".local", "bin");
    const found = await findAsync([...onPath, wanted], (folder) => isSameFile(join(folder, "isard"), this.command));
    const folder = found ?? wanted;
    return { path: join(folder, "isard"), isInstalled: found !== undefined, isOnPath: onPath.includes(folder) };
  }

  async install(ctx: OperationContext): Promise<CliInstallStatus> {
    const { path, isInstalled } = await this.status();
    if (isInstalled) return this.status();
    if (this.environment.platform === "darwin" && /^\/Volumes\/|\/AppTranslocation\//.test(this.command)) {
      throw new IsardError("command-tool-app-not-placed");
    }
    const copy = `${path}.before-${Date.now()}`;
    const isTaken = await holdsAnotherProgram(path);
    if (isTaken) {
      const details = [msg("install-cli-keeps-copy", { copy })];
      await confirmDestructive({ question: msg("install-cli-replace-question", { path }), details }, {}, ctx);
    }
    try {
      await mkdir(dirname(path), { recursive: true });
      if (isTaken) await rename(path, copy);
      else await rm(path, { force: true });
      await symlink(this.command, path);
    } catch (error) {
      throw fileError(error, path);
    }
    return this.status();
  }
}

/** Copies the command out of an AppImage, once for each version of the app. */
export async function copyCliOutOfAppImage(command: string, copy: string): Promise<void> {
  const stamp = `${copy}.version`;
  const copied = await readFile(stamp, "utf8").catch(() => undefined);
  if (copied === PRODUCT.version && (await pathExists(copy))) return;
  await mkdir(dirname(copy), { recursive: true });
  await replaceExecutable(copy, (tempFile) => copyFile(command, tempFile), { platform: "linux" });
  await writeFile(stamp, PRODUCT.version);
}

/** Whether the path holds another program. A link into a moved copy of our app does not count. */
async function holdsAnotherProgram(path: string): Promise<boolean> {
  const found = await lstat(path).catch(ignoreMissing);
  return found !== undefined && !(found.isSymbolicLink() && /\/resources\/bin\/isard$/i.test(await readlink(path)));
}

async function isSameFile(one: string, other: string): Promise<boolean> {
  try {
    return (await realpath(one)) === (await realpath(other));
  } catch {
    return false;
  }
}

async function isWritable(folder: string): Promise<boolean> {
  try {
    await access(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
