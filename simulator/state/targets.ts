import { mayUseBastion, ownedDesktop } from "./access";
import type { Database } from "./database";
import { newTarget } from "./defaults";
import { preconditionError, ServerError } from "./errors";
import type { DeploymentBastion, Desktop, Target, User } from "./types";

export function existingTarget(store: Database, desktopId: string): Target | undefined {
  return store.targets.find(({ desktop_id }) => desktop_id === desktopId);
}

export function targetOf(store: Database, desktop: Desktop): Target {
  return existingTarget(store, desktop.id) ?? store.targets.put(newTarget(desktop));
}

export function requireBastion(store: Database, user: User): void {
  if (!mayUseBastion(store, user)) throw new ServerError("forbidden", "User can not use bastion");
}

export function ownedTargets(store: Database, user: User): Target[] {
  requireBastion(store, user);
  return store.targets.filter(({ user_id }) => user_id === user.id);
}

export function ownedTarget(store: Database, user: User, desktopId: string): Target {
  requireBastion(store, user);
  return targetOf(store, ownedDesktop(store, user, desktopId));
}

export function setKeys(store: Database, target: Target, keys: string[]): void {
  store.targets.update(target.id, { ssh: { ...target.ssh, authorized_keys: keys } });
}

function profileKeys(store: Database, userIds: string[]): string[] {
  return userIds.flatMap((id) => store.users.get(id)?.sshKey ?? []);
}

export function addProfileKeys(store: Database, desktop: Desktop, userIds: string[]): void {
  const target = existingTarget(store, desktop.id);
  if (!target?.ssh.enabled) return;
  const keys = profileKeys(store, [desktop.userId, ...userIds]);
  if (keys.length > 0) setKeys(store, target, [...new Set([...keys, ...target.ssh.authorized_keys])]);
}

/** Replaces a target's keys. IsardVDI 17 keeps the owner's profile key first, and drops the editor's. */
export function replaceKeys(store: Database, editor: User, target: Target, keys: string[]): void {
  const others = keys.map((key) => key.trim()).filter((key) => key !== "" && key !== editor.sshKey);
  setKeys(store, target, [...new Set([...profileKeys(store, [target.user_id]), ...others])]);
}

/** Replaces a target's custom domains. Here the names under `example.org` have the right CNAME, and no other exists. */
export function setDomains(store: Database, user: User, desktopId: string, domains: string[]): void {
  const target = ownedTarget(store, user, desktopId);
  if (!user.maySetBastionDomains) throw new ServerError("forbidden", "User can not use individual bastion domains");
  for (const domain of domains) {
    if (store.targets.find((other) => other.id !== target.id && other.domains.includes(domain))) {
      throw new ServerError("conflict", `Another desktop has the domain ${domain}`);
    }
    if (!target.domains.includes(domain) && !domain.endsWith(".example.org")) {
      throw preconditionError("bastion_domain_dns_not_found", `${domain} has no DNS record`);
    }
  }
  store.targets.update(target.id, { domains });
}

/** Gives a desktop its deployment's bastion settings. Its keys and domains stay. */
export function applyDeploymentBastion(store: Database, desktop: Desktop, settings: DeploymentBastion): void {
  const { id, ssh, http } = targetOf(store, desktop);
  store.targets.update(id, { ssh: { ...ssh, ...settings.ssh }, http: { ...http, ...settings.http } });
}
