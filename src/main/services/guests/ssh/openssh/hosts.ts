import type { Desktop } from "../../../../../common/model";
import type { Computer } from "../../../../system/environment";
import { isardCommand } from "../../../../system/install-location";
import type { Desktops } from "../../../desktops/desktops";
import type { Work } from "../../../operations/operation-context";
import { runBatch } from "../../../operations/run-on-many";
import type { Targets } from "../bastion/targets";
import type { Identities } from "../keys/identities";
import { hostAliases } from "./aliases";
import type { HostBlock, HostsChoices, HostsFile } from "./hosts-file";
import { bastionSettings, pathValue, proxyValue } from "./settings";

export interface Host extends HostBlock {
  desktop: Desktop;
  hostName: string;
  port: number;
  user: string;
  identityFile: string;
}

export interface HostsParts {
  computer: Computer;
  desktops: Pick<Desktops, "list">;
  targets: Targets;
  identities: Identities;
  file: HostsFile;
  knownHostsPath: string;
  profile: string;
}

/** The user's desktops as OpenSSH hosts. */
export class Hosts {
  constructor(private readonly parts: HostsParts) {}

  /** `wantsKey` picks the desktops that get the key now. The others get it at their first connection. */
  async list(choices: HostsChoices, work: Work, wantsKey = (_: Desktop): boolean => false): Promise<Host[]> {
    const { computer, desktops, targets, identities, knownHostsPath, profile } = this.parts;
    const { platform } = computer;
    const [{ host: hostName, port }, listed] = await Promise.all([targets.address(), desktops.list(work)]);
    const { path: identityFile, publicKey } = await identities.choose(choices.identity);
    const aliases = hostAliases(listed);
    // An editor starts ssh without the environment of the user's shell, so the command carries all that it needs.
    const proxy = [...isardCommand(), "ssh-proxy", "--config-dir", computer.configDir, "--profile", profile];
    proxy.push("--identity", identityFile, ...(choices.start ? ["--start"] : []));

    const run = async (desktop: Desktop): Promise<Host> => {
      const user = wantsKey(desktop)
        ? (await targets.authorize(desktop, publicKey, work.signal)).targetId
        : (await targets.read(desktop, work.signal)).id;
      const settings: Host["settings"] = [
        ["HostName", hostName],
        ["Port", String(port)],
        ["User", user],
        ["IdentityFile", pathValue(platform, identityFile)],
        ...bastionSettings(platform, knownHostsPath),
        ["ProxyCommand", proxyValue(platform, [...proxy, "--desktop", desktop.id])],
      ];
      return { desktop, alias: aliases.get(desktop.id) ?? "", hostName, port, user, identityFile, settings };
    };
    return (await runBatch(listed, { run }, work)).map((outcome) => {
      if (!outcome.ok) throw outcome.error;
      return outcome.value;
    });
  }

  async install(choices: HostsChoices, work: Work, wantsKey = (_: Desktop): boolean => true): Promise<Host[]> {
    const hosts = await this.list(choices, work, wantsKey);
    const identity = choices.identity && hosts[0]?.identityFile;
    await this.parts.file.install({ profile: this.parts.profile, start: choices.start, identity }, hosts);
    return hosts;
  }
}
