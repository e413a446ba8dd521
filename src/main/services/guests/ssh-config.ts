import { IsardError, isIsardError } from "../../../common/errors";
import type { Desktop } from "../../../common/model";
import { type ClassSelectionResult, selectClassStudents } from "../classes/desktop-finder";
import { namedByLabel } from "../classes/labels";
import type { ClassStudents } from "../desktops/finder";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import { type HostsOptions, hostsText } from "./ssh/openssh/hosts-file";
import { aliasDesktops, buildHosts, type SshConfigHost } from "./ssh-hosts";

/** Failures to reach the API. They do not stop a connection, since the bastion needs only the key. */
const API_UNREACHABLE = ["unreachable", "host-not-found", "reply-timeout", "connection-lost", "certificate-untrusted"];

interface SshHostsInput extends HostsOptions {
  /** The students to make hosts for. Without it, the hosts are the user's own desktops. */
  students?: ClassStudents;
}

export interface InstalledSshHosts {
  /** The hosts that were asked for. The file also keeps the user's own, and those of the classes installed before. */
  hosts: SshConfigHost[];
  /** The file that holds the hosts, and the user's configuration file, which includes it. */
  path: string;
  userConfigPath: string;
  /** Whether OpenSSH runs commands dependably through this server's bastion. Through server 16's it does not. */
  supportsCommands: boolean;
}

/** Describes desktops as OpenSSH hosts, and changes nothing. */
export async function listSshHosts(
  deps: GuestsDeps,
  input: SshHostsInput,
  ctx: OperationContext,
): Promise<{ hosts: SshConfigHost[]; text: string }> {
  const desktops = input.students
    ? aliasDesktops([], [await selectClassStudents(deps, input.students, "substring", ctx)])
    : aliasDesktops(await deps.desktops.list(ctx), []);
  const hosts = await buildHosts(deps, desktops, input, ctx);
  return { hosts, text: hostsText(hosts) };
}

/** Saves the hosts where OpenSSH finds them. With `authorizeKey`, those that were asked for get the key now. */
export async function installSshHosts(
  deps: GuestsDeps,
  input: SshHostsInput & { authorizeKey: boolean },
  ctx: OperationContext,
): Promise<InstalledSshHosts> {
  const { hostsFile } = deps;
  const added = input.students && (await selectClassStudents(deps, input.students, "substring", ctx));
  const classes = await withInstalledClasses(deps, added, ctx);
  const desktops = aliasDesktops(await deps.desktops.list(ctx), classes);
  const asked = desktops.filter(({ desktop, classId }) =>
    added ? added.selected.some((selected) => selected === desktop) : !classId,
  );
  const others = desktops.filter((desktop) => !asked.includes(desktop));
  const hosts = await buildHosts(deps, asked, input, ctx);
  const all = [...hosts, ...(await buildHosts(deps, others, { ...input, authorizeKey: false }, ctx))];

  const ids = classes.map(({ schoolClass, selected }) => [schoolClass.id, selected.map(({ id }) => id)] as const);
  const options = { start: input.start, identity: input.identity && all[0]?.identityFile };
  const header = { profile: deps.profileName, ...options, ...(ids.length > 0 && { classes: Object.fromEntries(ids) }) };
  await hostsFile.install(header, all);
  const supportsCommands = !(await deps.ssh.isV16Bastion());
  return { hosts, path: hostsFile.path, userConfigPath: hostsFile.userConfig.path, supportsCommands };
}

/**
 * Makes an installed host's desktop ready, when OpenSSH is about to connect to it. If the session has ended or the API
 * is down, it returns that error as `skipped`, and the connection can go ahead.
 */
export async function prepareSshHost(
  deps: GuestsDeps,
  input: HostsOptions & { desktopId: string; classId?: string; targetId: string },
  ctx: OperationContext,
): Promise<{ skipped?: IsardError }> {
  try {
    const desktop = (await listDesktops(deps, input.classId, ctx)).find(({ id }) => id === input.desktopId);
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

/** The user's own desktops, or those of a class. A class that was deleted has none. */
async function listDesktops(deps: GuestsDeps, classId: string | undefined, ctx: OperationContext): Promise<Desktop[]> {
  if (!classId) return deps.desktops.list(ctx);
  const schoolClass = (await deps.classes.list(ctx)).find(({ id }) => id === classId);
  return schoolClass ? (await deps.classDesktops.list(schoolClass, ctx)).map(namedByLabel) : [];
}

/** Joins a selection with the students' desktops that have a host already and still exist, so that a refresh keeps them. */
async function withInstalledClasses(
  deps: GuestsDeps,
  added: ClassSelectionResult | undefined,
  ctx: OperationContext,
): Promise<ClassSelectionResult[]> {
  const header = await deps.hostsFile.readHeader();
  const installed = header?.profile === deps.profileName ? header.classes : undefined;
  if (!installed) return added ? [added] : [];
  const classes: ClassSelectionResult[] = [];
  for (const schoolClass of await deps.classes.list(ctx)) {
    const isAdded = added?.schoolClass.id === schoolClass.id;
    const ids = installed[schoolClass.id];
    if (!ids && !isAdded) continue;
    const all = isAdded ? added.all : await deps.classDesktops.list(schoolClass, ctx);
    const selected = all.filter((desktop) => ids?.includes(desktop.id) || added?.selected.includes(desktop));
    classes.push({ schoolClass, all, selected });
  }
  return classes;
}
