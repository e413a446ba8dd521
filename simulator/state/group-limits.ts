import type { Database } from "./database";
import { preconditionError, UncaughtServerError } from "./errors";
import { isActive } from "./states";
import type { Table } from "./table";
import type { Hardware, Limits, User } from "./types";

function ofGroup<Row extends { id: string; userId: string }>(store: Database, table: Table<Row>, user: User): Row[] {
  return table.filter(({ userId }) => store.users.get(userId)?.groupId === user.groupId);
}

function demand(store: Database, user: User, key: keyof Limits, total: number, code: string): void {
  const { name, limits } = store.groups.require(user.groupId);
  if (limits && total > limits[key])
    throw preconditionError(`${code}_limit_exceeded`, `The group ${name} is over its limit for ${key}`);
}

/** Refuses a new item that would take the user's group over its limits. Class desktops count too. */
export function checkGroupLimitsForNew(
  store: Database,
  user: User,
  item: "desktop" | "temporary" | "template" | "media" | "deployment",
): void {
  if (!store.groups.get(user.groupId)?.limits) return;
  // The server looks for a limit on temporary desktops, which limits cannot hold.
  if (item === "temporary") throw new UncaughtServerError("KeyError: volatile");
  const checks = {
    desktop: ["desktops", ofGroup(store, store.desktops, user).filter((row) => row.persistent), "desktop"],
    template: ["templates", ofGroup(store, store.templates, user), "template"],
    media: ["isos", ofGroup(store, store.media, user), "media"],
    deployment: ["deployments_total", ofGroup(store, store.deployments, user), "deployments"],
  } as const;
  const [key, rows, code] = checks[item];
  demand(store, user, key, rows.length + 1, `${code}_new_group`);
}

export function checkGroupLimitsToRun(store: Database, user: User, added: Pick<Hardware, "memory" | "vcpus">): void {
  if (!store.groups.get(user.groupId)?.limits) return;
  const running = ofGroup(store, store.desktops, user).filter(isActive);
  const total = (key: "memory" | "vcpus"): number => running.reduce((sum, row) => sum + row.hardware[key], added[key]);
  demand(store, user, "running", running.length + 1, "desktop_start_group");
  demand(store, user, "memory", total("memory"), "desktop_start_group_memory");
  demand(store, user, "vcpus", total("vcpus"), "desktop_start_group_vcpu");
}
