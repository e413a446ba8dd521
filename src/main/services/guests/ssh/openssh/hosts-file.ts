import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { IsardError } from "../../../../../common/errors";
import type { Environment } from "../../../../system/environment";
import type { Storage } from "../../../../system/storage";
import { includeValue, type Setting } from "./settings";
import { UserSshConfig } from "./user-config";

export interface HostBlock {
  alias: string;
  settings: Setting[];
}

/** What `--install` was given, kept in the file's header so that a refresh keeps it. */
export interface HostsChoices {
  start: boolean;
  /** An absolute path. */
  identity?: string;
}

export interface HostsOrigin extends HostsChoices {
  profile: string;
}

const FILE = "ssh_config";
const FORMAT = 1;
const HEADER = /^# isard format (\d+) (.*)/;

/** Our file of `isard.<name>` hosts, and the line that includes it. Needs no session. */
export class HostsFile {
  readonly path: string;

  constructor(
    private readonly environment: Environment,
    private readonly storage: Storage,
  ) {
    this.path = storage.path(FILE);
  }

  get userConfig(): UserSshConfig {
    return new UserSshConfig(
      join(this.environment.home, ".ssh", "config"),
      includeValue(this.environment.platform, this.path),
    );
  }

  /** Undefined when there is no such file, or its header was edited away. */
  origin(): HostsOrigin | undefined {
    const [, format, json = ""] = HEADER.exec(existsSync(this.path) ? readFileSync(this.path, "utf8") : "") ?? [];
    if (Number(format) > FORMAT) throw new IsardError("stored-file-newer", { path: this.path });
    try {
      const { profile, start, identity }: Record<string, unknown> = JSON.parse(json);
      return { profile: String(profile), start: start === true, identity: identity ? String(identity) : undefined };
    } catch {
      return undefined;
    }
  }

  install(origin: HostsOrigin, hosts: HostBlock[]): Promise<void> {
    return this.storage.locked(FILE, () => {
      this.origin();
      const header = `# isard format ${FORMAT} ${JSON.stringify(origin)}\n# "isard ssh-config --install" replaces this file.`;
      this.storage.write(FILE, `${header}\n\n${hostsText(hosts)}`);
      this.userConfig.addInclude();
    });
  }

  /** At sign-out: the file names that user's desktops. */
  async removeFor(profile: string): Promise<void> {
    if (this.origin()?.profile === profile) await this.remove();
  }

  /** False when nothing was installed. */
  remove(): Promise<boolean> {
    return this.storage.locked(FILE, () => {
      const existed = existsSync(this.path);
      rmSync(this.path, { force: true });
      return this.userConfig.removeInclude() || existed;
    });
  }
}

export function hostsText(hosts: HostBlock[]): string {
  const lines = ({ settings }: HostBlock): string => settings.map((setting) => `  ${setting.join(" ")}\n`).join("");
  return hosts.map((host) => `Host ${host.alias}\n${lines(host)}`).join("\n");
}
