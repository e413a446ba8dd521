import type { Environment } from "../../../../system/environment";
import { isardCommand } from "../../../../system/install-location";
import type { Connector } from "../../../../system/network/connector";
import { findProgram, startProgram, waitForExit } from "../../../../system/programs";
import type { SshAccess } from "../bastion/prepare-access";
import { localCommand } from "../quoting";
import { bastionSettings, pathValue, proxyValue, type SshSetting } from "./settings";

/** The OpenSSH client of this computer. */
export class SystemSsh {
  constructor(
    private readonly environment: Environment,
    private readonly knownHostsPath: string,
    private readonly connector: Pick<Connector, "proxyFor">,
  ) {}

  /** The path of `ssh`, or undefined when it is not on PATH. */
  locate(): Promise<string | undefined> {
    return findProgram(this.environment, "ssh");
  }

  /**
   * The arguments that connect ssh to a desktop. `extra` follows the destination, and may hold options and a command.
   */
  async arguments({ address, targetId, identity }: SshAccess, extra: readonly string[] = []): Promise<string[]> {
    const { platform } = this.environment;
    const settings: SshSetting[] = bastionSettings(platform, this.knownHostsPath);
    if (await this.connector.proxyFor(address)) {
      // The child process gets the proxy's address and password from its environment.
      settings.push(["ProxyCommand", proxyValue(platform, [...isardCommand(), "ssh-proxy"])]);
    }
    // A path with `%` or `$` goes in IdentityFile, since -i would look for it as written and then expand it.
    const key = /[%$]/.test(identity.path)
      ? ["-o", `IdentityFile=${pathValue(platform, identity.path)}`]
      : ["-i", identity.path];
    const options = settings.flatMap(([keyword, value]) => ["-o", `${keyword}=${value}`]);
    return [...key, "-p", String(address.port), ...options, `${targetId}@${address.host}`, ...extra];
  }

  /** The shortest command that connects, for the user to paste into a terminal. */
  shortCommand({ address, targetId, identity }: SshAccess): string {
    const args = ["ssh", "-i", identity.path, "-p", String(address.port), `${targetId}@${address.host}`];
    return localCommand(this.environment.platform, args);
  }

  /** Runs ssh on this process's terminal, and returns its exit code. */
  async run(program: string, args: readonly string[], signal?: AbortSignal): Promise<number> {
    const code = await waitForExit(await startProgram(this.environment, program, args, { stdio: "inherit", signal }));
    signal?.throwIfAborted();
    return code;
  }
}
