import { mayUseBastion, ownedDesktop } from "./access";
import { newTarget } from "./defaults";
import { Refusal } from "./refusal";
import type { Store } from "./store";
import type { Desktop, Target, User } from "./types";

export function existingTarget(store: Store, desktopId: string): Target | undefined {
  return store.targets.find(({ desktop_id }) => desktop_id === desktopId);
}

export function targetOf(store: Store, desktop: Desktop): Target {
  return existingTarget(store, desktop.id) ?? store.targets.put(newTarget(desktop));
}

export function ownedTarget(store: Store, user: User, desktopId: string): Target {
  if (!mayUseBastion(store, user)) throw new Refusal("forbidden", "User can not use bastion");
  return targetOf(store, ownedDesktop(store, user, desktopId));
}

export function setKeys(store: Store, target: Target, keys: string[]): void {
  store.targets.update(target.id, { ssh: { ...target.ssh, authorized_keys: keys } });
}

function profileKeys(store: Store, userIds: string[]): string[] {
  return userIds.flatMap((id) => store.users.get(id)?.sshKey ?? []);
}

export function addProfileKeys(store: Store, desktop: Desktop, userIds: string[]): void {
  const target = existingTarget(store, desktop.id);
  if (!target?.ssh.enabled) return;
  const keys = profileKeys(store, [desktop.userId, ...userIds]);
  if (keys.length > 0) setKeys(store, target, [...new Set([...keys, ...target.ssh.authorized_keys])]);
}

/** Replaces a target's keys. IsardVDI 17 keeps the owner's profile key first, and drops the editor's. */
export function replaceKeys(store: Store, editor: User, target: Target, keys: string[]): void {
  const others = keys.map((key) => key.trim()).filter((key) => key !== "" && key !== editor.sshKey);
  setKeys(store, target, [...new Set([...profileKeys(store, [target.user_id]), ...others])]);
}
