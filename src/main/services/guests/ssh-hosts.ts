import type { Desktop } from "../../../common/model";
import { readableUsername } from "../../../common/names/students";
import { isardCommand } from "../../system/install-location";
import type { ClassSelectionResult } from "../classes/desktop-finder";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import type { GuestsDeps } from "./deps";
import { hostAliases } from "./ssh/openssh/aliases";
import type { HostBlock, HostsOptions } from "./ssh/openssh/hosts-file";
import { pathValue, proxyValue } from "./ssh/openssh/settings";

/** A desktop and its host alias. */
export interface AliasedDesktop {
  desktop: Desktop;
  alias: string;
  /** The id of the class through which a student's desktop is found. */
  classId?: string;
}

/** A desktop as a host in OpenSSH's configuration. */
export interface SshConfigHost extends HostBlock, AliasedDesktop {
  hostName: string;
  port: number;
  user: string;
  identityFile: string;
}

/**
 * Names the user's own desktops `isard.NAME`, and the selected ones of each class `isard.CLASS.STUDENT`, with `.MACHINE`
 * in a class of several. An alias does not depend on who else was selected.
 */
export function aliasDesktops(own: readonly Desktop[], classes: readonly ClassSelectionResult[]): AliasedDesktop[] {
  // A teacher's desktop in a class is also one of their own, so the class's id is a part of its key.
  const inClasses = classes.flatMap(({ schoolClass: { id: classId, name: className, machines }, all, selected }) =>
    all.map((desktop) => {
      const student = readableUsername(desktop.username) ?? desktop.student.name;
      const name = [className, student, ...(machines.length > 1 ? [desktop.machine] : [])].join(".");
      return { id: `${desktop.id} ${classId}`, name, desktop, classId, isSelected: selected.includes(desktop) };
    }),
  );
  const aliases = hostAliases([...own, ...inClasses]);
  return [
    ...own.map((desktop) => ({ desktop, alias: aliases.get(desktop.id) ?? "" })),
    ...inClasses
      .filter(({ isSelected }) => isSelected)
      .map(({ id, desktop, classId }) => ({ desktop, classId, alias: aliases.get(id) ?? "" })),
  ];
}

/** The command by which another program calls Isard for a desktop. It names all that it needs, and no variable. */
export function isardCommandFor(
  { environment, profileName }: GuestsDeps,
  command: "ssh-proxy" | "ssh-command",
  { desktop, classId }: AliasedDesktop,
  { start, identity }: Required<HostsOptions>,
): string[] {
  return [
    ...[...isardCommand(), command, "--config-dir", environment.configDir, "--profile", profileName],
    ...["--identity", identity, ...(start ? ["--start"] : [])],
    ...["--desktop", desktop.id, ...(classId ? ["--class-id", classId] : [])],
  ];
}

/** Gives each desktop its OpenSSH settings. Without `authorizeKey`, a desktop gets the key at its first connection. */
export async function buildHosts(
  deps: GuestsDeps,
  desktops: readonly AliasedDesktop[],
  options: HostsOptions & { authorizeKey?: boolean },
  ctx: OperationContext,
): Promise<SshConfigHost[]> {
  const { targets } = deps;
  const { platform } = deps.environment;
  const { host: hostName, port } = await targets.address();
  const identity = await deps.identities.choose(options.identity);
  const { path: identityFile, publicKey } = identity;
  const { keyPath, settings: shared } = await deps.systemSsh.settingsFor(identity);

  const run = async (aliased: AliasedDesktop): Promise<SshConfigHost> => {
    const user = options.authorizeKey
      ? (await targets.authorize(aliased.desktop, publicKey, ctx.signal)).targetId
      : (await targets.read(aliased.desktop, ctx.signal)).id;
    const proxy = isardCommandFor(deps, "ssh-proxy", aliased, { start: options.start, identity: identityFile });
    const settings: SshConfigHost["settings"] = [
      ["HostName", hostName],
      ["Port", String(port)],
      ["User", user],
      ["IdentityFile", pathValue(platform, keyPath)],
      ...shared,
      ["ProxyCommand", proxyValue(platform, proxy)],
    ];
    return { ...aliased, hostName, port, user, identityFile, settings };
  };
  return (await runOnMany(desktops, { run }, ctx)).map((outcome) => {
    if (!outcome.ok) throw outcome.error;
    return outcome.value;
  });
}
