import type { Desktop } from "../../../../../common/model";
import type { Environment } from "../../../../system/environment";
import { isardCommand } from "../../../../system/install-location";
import type { LegacyDesktops } from "../../../desktops/legacy";
import type { OperationContext } from "../../../operations/operation-context";
import { runOnMany } from "../../../operations/run-on-many";
import type { BastionTargets } from "../bastion/targets";
import type { SshIdentities } from "../keys/identities";
import { hostAliases } from "./aliases";
import type { HostBlock, HostsFile, HostsOptions } from "./hosts-file";
import { bastionSettings, pathValue, proxyValue } from "./settings";

export interface SshConfigHost extends HostBlock {
  desktop: Desktop;
  hostName: string;
  port: number;
  user: string;
  identityFile: string;
}

export interface SshConfigHostsDeps {
  environment: Environment;
  desktops: Pick<LegacyDesktops, "list">;
  targets: BastionTargets;
  identities: SshIdentities;
  file: HostsFile;
  knownHostsPath: string;
  profile: string;
}

/** The user's desktops as OpenSSH hosts. */
export class SshConfigHosts {
  constructor(private readonly deps: SshConfigHostsDeps) {}

  /** `wantsKey` picks the desktops that get the key now. The others get it at their first connection. */
  async list(
    choices: HostsOptions,
    ctx: OperationContext,
    wantsKey = (_: Desktop): boolean => false,
  ): Promise<SshConfigHost[]> {
    const { environment, desktops, targets, identities, knownHostsPath, profile } = this.deps;
    const { platform } = environment;
    const [{ host: hostName, port }, listed] = await Promise.all([targets.address(), desktops.list(ctx)]);
    const { path: identityFile, publicKey } = await identities.choose(choices.identity);
    const aliases = hostAliases(listed);
    // An editor starts ssh without the environment of the user's shell, so the command carries all that it needs.
    const proxy = [...isardCommand(), "ssh-proxy", "--config-dir", environment.configDir, "--profile", profile];
    proxy.push("--identity", identityFile, ...(choices.start ? ["--start"] : []));

    const run = async (desktop: Desktop): Promise<SshConfigHost> => {
      const user = wantsKey(desktop)
        ? (await targets.authorize(desktop, publicKey, ctx.signal)).targetId
        : (await targets.read(desktop, ctx.signal)).id;
      const settings: SshConfigHost["settings"] = [
        ["HostName", hostName],
        ["Port", String(port)],
        ["User", user],
        ["IdentityFile", pathValue(platform, identityFile)],
        ...bastionSettings(platform, knownHostsPath),
        ["ProxyCommand", proxyValue(platform, [...proxy, "--desktop", desktop.id])],
      ];
      return { desktop, alias: aliases.get(desktop.id) ?? "", hostName, port, user, identityFile, settings };
    };
    return (await runOnMany(listed, { run }, ctx)).map((outcome) => {
      if (!outcome.ok) throw outcome.error;
      return outcome.value;
    });
  }

  async install(
    choices: HostsOptions,
    ctx: OperationContext,
    wantsKey = (_: Desktop): boolean => true,
  ): Promise<SshConfigHost[]> {
    const hosts = await this.list(choices, ctx, wantsKey);
    const identity = choices.identity && hosts[0]?.identityFile;
    await this.deps.file.install({ profile: this.deps.profile, start: choices.start, identity }, hosts);
    return hosts;
  }
}
