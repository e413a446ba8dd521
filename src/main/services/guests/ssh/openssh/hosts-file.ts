import { readFile, rm } from "node:fs/promises";
import { IsardError } from "../../../../../common/errors";
import { restrictToUser } from "../../../../system/access-list";
import type { Environment } from "../../../../system/environment";
import { pathExists } from "../../../../system/files";
import { findProgram, runProgram } from "../../../../system/programs";
import type { Storage } from "../../../../system/storage";
import type { SshSetting } from "./settings";
import { UserSshConfig } from "./user-config";

export interface HostBlock {
  alias: string;
  settings: SshSetting[];
}

/** The options that the hosts were installed with. The file's header stores them, so that a refresh keeps them. */
export interface HostsOptions {
  start: boolean;
  /** The absolute path of a key file. */
  identity?: string;
}

export interface HostsHeader extends HostsOptions {
  profile: string;
  /** The ids of the students' desktops that have a host, by class id. */
  classes?: Record<string, string[]>;
}

const FILE = "ssh_config";
const FORMAT = 1;
const HEADER = /^# isard format (\d+) (.*)/;

/** The file of `isard.<name>` hosts, and the line that includes it in the user's configuration. It needs no session. */
export class HostsFile {
  readonly path: string;

  constructor(
    private readonly environment: Environment,
    private readonly storage: Storage,
  ) {
    this.path = storage.path(FILE);
  }

  get userConfig(): UserSshConfig {
    return new UserSshConfig(this.environment, this.path);
  }

  /** Reads the header. Returns undefined when there is no file, or its header was removed. */
  async readHeader(): Promise<HostsHeader | undefined> {
    const text = (await pathExists(this.path)) ? await readFile(this.path, "utf8") : "";
    const [, format, json = ""] = HEADER.exec(text) ?? [];
    if (Number(format) > FORMAT) throw new IsardError("stored-file-newer", { path: this.path });
    try {
      const { profile, start, identity, classes }: Record<string, unknown> = JSON.parse(json);
      const options = { start: start === true, identity: identity ? String(identity) : undefined };
      return { profile: String(profile), ...options, classes: readClasses(classes) };
    } catch {
      return undefined;
    }
  }

  install(options: HostsHeader, hosts: HostBlock[]): Promise<void> {
    return this.storage.locked(FILE, async () => {
      await this.readHeader();
      const header = `# isard format ${FORMAT} ${JSON.stringify(options)}\n# "isard ssh-config --install" replaces this file.`;
      await this.storage.write(FILE, `${header}\n\n${hostsText(hosts)}`);
      await restrictToUser(this.environment, this.path);
      await this.userConfig.addInclude();
      if (this.environment.platform === "win32") await this.undoIncludeIfRefused();
    });
  }

  /** Removes the file if it belongs to `profile`. Signing out calls this, since the file names that user's desktops. */
  async removeFor(profile: string): Promise<void> {
    if ((await this.readHeader())?.profile === profile) await this.remove();
  }

  /** Removes the file and its Include line. Returns false when neither was there. */
  remove(): Promise<boolean> {
    return this.storage.locked(FILE, async () => {
      const existed = await pathExists(this.path);
      await rm(this.path, { force: true });
      return (await this.userConfig.removeInclude()) || existed;
    });
  }

  /** Removes the Include line and throws if ssh refuses our file, as for its access list. That would stop every host. */
  private async undoIncludeIfRefused(): Promise<void> {
    const { environment, userConfig } = this;
    const ssh = await findProgram(environment, "ssh");
    if (!ssh) return;
    const check = () => runProgram(environment, ssh, ["-G", "-F", userConfig.path, "isard.check"]);
    const { code, stderr } = await check();
    if (code === 0) return;
    await userConfig.removeInclude();
    if ((await check()).code === 0)
      throw new IsardError("ssh-config-refused", { path: this.path, reason: stderr.trim() });
    // The fault is in the user's own file, which another ssh on this computer may accept.
    await userConfig.addInclude();
  }
}

function readClasses(stored: unknown): HostsHeader["classes"] {
  if (!stored) return undefined;
  return Object.fromEntries(Object.entries(stored).map(([id, ids]) => [id, Array.isArray(ids) ? ids.map(String) : []]));
}

export function hostsText(hosts: HostBlock[]): string {
  const lines = ({ settings }: HostBlock): string => settings.map((setting) => `  ${setting.join(" ")}\n`).join("");
  return hosts.map((host) => `Host ${host.alias}\n${lines(host)}`).join("\n");
}
