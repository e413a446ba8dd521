import { IsardError } from "../../../../../common/errors";
import type { Environment } from "../../../../system/environment";
import { isardCommand } from "../../../../system/install-location";
import type { Connector } from "../../../../system/network/connector";
import { findProgram, startProgram, waitForExit } from "../../../../system/programs";
import type { Storage } from "../../../../system/storage";
import type { SshAccess } from "../bastion/prepare-access";
import type { SshIdentity } from "../keys/identities";
import { isPuttyKey } from "../keys/key-format";
import { localCommand } from "../quoting";
import { identityFilePath, needsAgent, openSshCanRead } from "./identity-file";
import { bastionSettings, pathValue, proxyValue, type SshSetting } from "./settings";

/** The OpenSSH client of this computer. */
export class SystemSsh {
  constructor(
    private readonly environment: Environment,
    private readonly storage: Storage,
    private readonly knownHostsPath: string,
    private readonly connector: Pick<Connector, "proxyFor">,
  ) {}

  /** The path of `ssh`, or undefined when it is not on PATH. */
  locate(): Promise<string | undefined> {
    return findProgram(this.environment, "ssh");
  }

  canRead(identity: SshIdentity): Promise<boolean> {
    return openSshCanRead(this.environment, identity);
  }

  /** The key's path for ssh, and the settings that every connection needs. Throws if ssh cannot read the key. */
  async settingsFor(identity: SshIdentity): Promise<{ keyPath: string; settings: SshSetting[] }> {
    if (!(await this.canRead(identity))) {
      const code = isPuttyKey(identity.privateKey ?? "") ? "ssh-key-putty" : "ssh-key-not-for-openssh";
      throw new IsardError(code, { path: identity.path });
    }
    const settings = bastionSettings(this.environment.platform, this.knownHostsPath, needsAgent(identity));
    return { keyPath: await identityFilePath(this.storage, identity), settings };
  }

  /**
   * The arguments that connect ssh to a desktop. `extra` follows the destination, and may hold options and a command.
   */
  async arguments({ address, targetId, identity }: SshAccess, extra: readonly string[] = []): Promise<string[]> {
    const { platform } = this.environment;
    const { keyPath, settings } = await this.settingsFor(identity);
    settings.push(["HostName", address.host]);
    if (extra.length > 0) settings.push(["RemoteCommand", "none"], ["RequestTTY", "auto"]);
    const typed = extra[0]?.startsWith("-") ? extra.join(" ") : "";
    if (await this.connector.proxyFor(address)) {
      // The child process gets the proxy's address and password from its environment.
      settings.push(["ProxyCommand", proxyValue(platform, [...isardCommand(), "ssh-proxy"])]);
    } else if (!/(^| )-\w*J|ProxyJump/i.test(typed)) {
      settings.push(["ProxyCommand", "none"]);
    }
    // A path with `%` or `$` goes in IdentityFile, since -i would look for it as written and then expand it.
    const key = /[%$]/.test(keyPath) ? ["-o", `IdentityFile=${pathValue(platform, keyPath)}`] : ["-i", keyPath];
    // A setting that the user typed with -o is left out, since ssh would take ours, which comes first.
    const options = settings
      .filter(([keyword]) => !new RegExp(`(^| )-\\w*o ?${keyword}\\b`, "i").test(typed))
      .flatMap(([keyword, value]) => ["-o", `${keyword}=${value}`]);
    return [...key, "-p", String(address.port), ...options, `${targetId}@${address.host}`, ...extra];
  }

  /** The shortest command that connects, for the user to paste into a terminal. */
  async shortCommand({ address, targetId, identity }: SshAccess): Promise<string> {
    const { keyPath } = await this.settingsFor(identity);
    const args = ["ssh", "-i", keyPath, "-p", String(address.port), `${targetId}@${address.host}`];
    return localCommand(this.environment.platform, args);
  }

  /** Runs ssh on this process's terminal, and returns its exit code. */
  async run(program: string, args: readonly string[], signal?: AbortSignal): Promise<number> {
    const code = await waitForExit(await startProgram(this.environment, program, args, { stdio: "inherit", signal }));
    signal?.throwIfAborted();
    return code;
  }
}
