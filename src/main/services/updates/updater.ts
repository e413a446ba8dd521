import { execFile } from "node:child_process";
import { createReadStream, createWriteStream } from "node:fs";
import { chmod, stat } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Environment } from "../../system/environment";
import { type InstallKind, installKind } from "../../system/install-location";
import type { Connector } from "../../system/network/connector";
import { PRODUCT } from "../../system/product";
import { childEnvironment, startProgram } from "../../system/programs";
import { findApp } from "../account/browser/installed";
import type { OperationContext } from "../operations/operation-context";
import { UPDATE_FLAG } from "./app-updates";
import { isRelease, type Manifest, manifestEntry } from "./manifest";
import { Releases } from "./releases";
import { replaceExecutable } from "./replace-executable";
import { findUpdateSource } from "./source";
import { isNewer, parseVersion } from "./versions";

const TEST_RUN_TIMEOUT_MS = 60_000;

export interface UpdateRequest {
  /** Reports the release and installs nothing. */
  check?: boolean;
  version?: string;
  baseUrl?: string;
}

export interface UpdateReport {
  install: InstallKind;
  current: string;
  /** The latest release, or the one asked for. */
  version: string;
  outcome: "up-to-date" | "available" | "installed" | "handed-over" | "manual";
  /** What to run, when the outcome is `manual`. */
  command?: string;
}

/** Updates the CLI, in the way that suits how it was installed. */
export class Updater {
  constructor(
    private readonly environment: Environment,
    private readonly connector: Connector,
  ) {}

  async update(request: UpdateRequest, ctx: OperationContext): Promise<UpdateReport> {
    const wanted = request.version === undefined ? undefined : parseVersion(request.version);
    const source = await findUpdateSource(this.environment, request.baseUrl);
    if (!source) throw new IsardError("update-no-source");
    const releases = new Releases(this.connector, source);
    const manifest = await releases.manifest(wanted, ctx.signal);
    const { version } = manifest;
    const report = { install: installKind(), current: PRODUCT.version, version };
    if (wanted ? version === report.current : !isNewer(version)) return { ...report, outcome: "up-to-date" };
    if (request.check) return { ...report, outcome: "available" };

    switch (report.install) {
      case "executable":
        await this.confirmDowngrade(version, ctx);
        await this.installExecutable(releases, manifest, ctx);
        return { ...report, outcome: "installed" };
      case "app":
        if (wanted) throw new IsardError("update-app-version", { version, url: releases.urlOf(version) });
        await this.askAppToUpdate(source.url, releases.urlOf(version));
        return { ...report, outcome: "handed-over" };
      case "npm": {
        const tarball = `${PRODUCT.id}.tgz`;
        manifestEntry(manifest, tarball);
        return { ...report, outcome: "manual", command: `npm install --global ${releases.urlOf(version, tarball)}` };
      }
      case "source":
        return { ...report, outcome: "manual", command: `git fetch --tags && git checkout v${version} && npm ci` };
    }
  }

  /**
   * Asks before a downgrade. Without a terminal it goes ahead, since a script that names an older version intends it.
   */
  private async confirmDowngrade(version: string, { prompter }: OperationContext): Promise<void> {
    if (isNewer(version) || !prompter?.canAsk) return;
    const question = msg("update-go-back", { current: PRODUCT.version, version });
    if (!(await prompter.confirm(question, { default: false }))) throw new IsardError("declined");
  }

  private installExecutable(releases: Releases, manifest: Manifest, ctx: OperationContext): Promise<void> {
    const { platform } = this.environment;
    const { signal } = ctx;
    const prepare = async (tempFile: string): Promise<void> => {
      await releases.download(manifest, executableFile(platform, process.arch), `${tempFile}.gz`, ctx);
      await pipeline(createReadStream(`${tempFile}.gz`), createGunzip(), createWriteStream(tempFile), { signal });
      // The new file gets the old one's mode. Under sudo, a strict umask would otherwise lock other users out.
      await chmod(tempFile, (await stat(process.execPath)).mode & 0o777);
      await this.checkItRuns(tempFile, manifest.version, signal);
    };
    return replaceExecutable(process.execPath, prepare, { platform, signal });
  }

  private async checkItRuns(program: string, version: string, signal?: AbortSignal): Promise<void> {
    const options = {
      env: childEnvironment(this.environment),
      timeout: TEST_RUN_TIMEOUT_MS,
      windowsHide: true,
      signal,
    };
    const output = await new Promise<string>((resolve) => {
      execFile(program, ["version", "--json"], options, (error, stdout) => resolve(error ? "" : stdout));
    }).catch(() => "");
    signal?.throwIfAborted();
    if (!isRelease(output, version)) throw new IsardError("update-does-not-run", { version });
  }

  private async askAppToUpdate(baseUrl: string, installersUrl: string): Promise<void> {
    const app = await findApp(this.environment);
    if (!app) throw new IsardError("update-app-closed", { url: installersUrl });
    const env = { ...childEnvironment(this.environment), ISARD_BASE_URL: baseUrl };
    const args = ["--route=/settings", UPDATE_FLAG];
    (await startProgram(this.environment, app, args, { env, detached: true, stdio: "ignore" })).unref();
  }
}

/**
 * Returns the name of a release's executable. install.sh, install.ps1 and scripts/release/executable.mjs use the same
 * names.
 */
export function executableFile(platform: NodeJS.Platform, arch: string): string {
  const processor = { x64: "x86_64", arm64: "aarch64" }[arch] ?? arch;
  return `isard-${platform === "win32" ? "windows" : platform}-${processor}.gz`;
}
