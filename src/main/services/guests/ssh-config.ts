import { IsardError, isIsardError } from "../../../common/errors";
import type { Desktop } from "../../../common/model";
import { isardCommand } from "../../system/install-location";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import type { GuestsDeps } from "./deps";
import { hostAliases } from "./ssh/openssh/aliases";
import { type HostBlock, type HostsOptions, hostsText } from "./ssh/openssh/hosts-file";
import { pathValue, proxyValue } from "./ssh/openssh/settings";

/** Failures to reach the API. They do not stop a connection, since the bastion needs only the key. */
const API_UNREACHABLE = ["unreachable", "host-not-found", "reply-timeout", "connection-lost", "certificate-untrusted"];

/** A desktop as a host in OpenSSH's configuration. */
export interface SshConfigHost extends HostBlock {
  desktop: Desktop;
  hostName: string;
  port: number;
  user: string;
  identityFile: string;
}

export interface InstalledSshHosts {
  hosts: SshConfigHost[];
  /** The file that holds the hosts, and the user's configuration file, which includes it. */
  path: string;
  userConfigPath: string;
  /** Whether OpenSSH runs commands dependably through this server's bastion. Through server 16's it does not. */
  supportsCommands: boolean;
}

/** Describes each of the user's desktops as an OpenSSH host, and changes nothing. */
export async function listSshHosts(
  deps: GuestsDeps,
  input: HostsOptions,
  ctx: OperationContext,
): Promise<{ hosts: SshConfigHost[]; text: string }> {
  const hosts = await buildHosts(deps, input, false, ctx);
  return { hosts, text: hostsText(hosts) };
}

/** Saves the hosts where OpenSSH finds them. Without `authorizeKey`, a desktop gets the key at its first connection. */
export async function installSshHosts(
  deps: GuestsDeps,
  input: HostsOptions & { authorizeKey: boolean },
  ctx: OperationContext,
): Promise<InstalledSshHosts> {
  const { hostsFile } = deps;
  const hosts = await buildHosts(deps, input, input.authorizeKey, ctx);
  const identity = input.identity && hosts[0]?.identityFile;
  await hostsFile.install({ profile: deps.profileName, start: input.start, identity }, hosts);
  const supportsCommands = !(await deps.ssh.isV16Bastion());
  return { hosts, path: hostsFile.path, userConfigPath: hostsFile.userConfig.path, supportsCommands };
}

/**
 * Makes an installed host's desktop ready, when OpenSSH is about to connect to it. If the session has ended or the API
 * is down, it returns that error as `skipped`, and the connection can go ahead.
 */
export async function prepareSshHost(
  deps: GuestsDeps,
  input: HostsOptions & { desktopId: string; targetId: string },
  ctx: OperationContext,
): Promise<{ skipped?: IsardError }> {
  try {
    const desktop = (await deps.desktops.list(ctx)).find(({ id }) => id === input.desktopId);
    const access = desktop && (await deps.accessProvider.prepare(desktop, input, ctx));
    if (access?.targetId !== input.targetId) throw new IsardError("ssh-hosts-outdated");
    if (access.isNew) await deps.ssh.probe(access, input, ctx);
    return {};
  } catch (error) {
    if (isIsardError(error) && (error.kind === "signed-out" || API_UNREACHABLE.includes(error.code)))
      return { skipped: error };
    throw error;
  }
}

async function buildHosts(
  deps: GuestsDeps,
  options: HostsOptions,
  authorizeKey: boolean,
  ctx: OperationContext,
): Promise<SshConfigHost[]> {
  const { targets } = deps;
  const { platform, configDir } = deps.environment;
  const [{ host: hostName, port }, desktops] = await Promise.all([targets.address(), deps.desktops.list(ctx)]);
  const identity = await deps.identities.choose(options.identity);
  const { path: identityFile, publicKey } = identity;
  const { keyPath, settings: shared } = await deps.systemSsh.settingsFor(identity);
  const aliases = hostAliases(desktops);
  // The proxy command names all that it needs, since an editor starts ssh without the user's shell environment.
  const proxy = [...isardCommand(), "ssh-proxy", "--config-dir", configDir, "--profile", deps.profileName];
  proxy.push("--identity", identityFile, ...(options.start ? ["--start"] : []));

  const run = async (desktop: Desktop): Promise<SshConfigHost> => {
    const user = authorizeKey
      ? (await targets.authorize(desktop, publicKey, ctx.signal)).targetId
      : (await targets.read(desktop, ctx.signal)).id;
    const settings: SshConfigHost["settings"] = [
      ["HostName", hostName],
      ["Port", String(port)],
      ["User", user],
      ["IdentityFile", pathValue(platform, keyPath)],
      ...shared,
      ["ProxyCommand", proxyValue(platform, [...proxy, "--desktop", desktop.id])],
    ];
    return { desktop, alias: aliases.get(desktop.id) ?? "", hostName, port, user, identityFile, settings };
  };
  return (await runOnMany(desktops, { run }, ctx)).map((outcome) => {
    if (!outcome.ok) throw outcome.error;
    return outcome.value;
  });
}
