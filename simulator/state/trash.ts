import { randomUUID } from "node:crypto";
import type { Database } from "./database";
import { epochSeconds } from "./defaults";
import { orNotFound, preconditionError, ServerError } from "./errors";
import { POWERED_OFF } from "./hypervisor";
import { checkQuotaForNew } from "./quotas";
import type { TrashEntry, User } from "./types";

type Contents = Partial<Pick<TrashEntry, "desktops" | "templates" | "deployments" | "users" | "groups">>;

/** Deletes the contents, by moving them to the trash where possible. Returns whether they can be restored. */
export function deleteOrTrash(
  store: Database,
  item: Pick<TrashEntry, "name" | "kind" | "userId">,
  { desktops = [], templates = [], deployments = [], users = [], groups = [] }: Contents,
  permanent: boolean,
): boolean {
  const desktopIds = new Set(desktops.map(({ id }) => id));
  const targets = store.targets.filter(({ desktop_id }) => desktopIds.has(desktop_id));
  for (const { id } of store.bookings.filter(({ itemId }) => desktopIds.has(itemId))) store.bookings.remove(id);
  for (const { id } of targets) store.targets.remove(id);
  for (const { id } of desktops) store.desktops.remove(id);
  for (const { id } of deployments) store.deployments.remove(id);
  for (const { id } of templates) store.templates.remove(id);
  if (permanent || store.settings.recycleBinHours === 0) return false;

  store.trash.put({
    id: randomUUID(),
    name: item.name,
    kind: item.kind,
    userId: item.userId,
    state: "recycled",
    accessed: epochSeconds(),
    desktops: desktops
      .filter(({ persistent }) => persistent)
      .map((desktop) => ({ ...desktop, ...POWERED_OFF, state: "Stopped", bookingId: null })),
    templates,
    deployments,
    targets,
    users,
    groups,
  });
  return true;
}

export function trashEntryOwner(store: Database, { userId, users }: TrashEntry): User | undefined {
  return store.users.get(userId) ?? users.find(({ id }) => id === userId);
}

export function ownedTrashEntry(store: Database, user: User, id: string): TrashEntry {
  const entry = orNotFound(store.trash.get(id), "Recycle bin entry");
  const isManager = user.role === "manager" && trashEntryOwner(store, entry)?.categoryId === user.categoryId;
  if (user.role !== "admin" && user.id !== entry.userId && !isManager)
    throw new ServerError("forbidden", `No access to ${id}`);
  return entry;
}

export function restore(store: Database, entry: TrashEntry): void {
  if (entry.state !== "recycled") throw new ServerError("precondition_required", `The entry is ${entry.state} already`);
  const isMissing = (id: string | null): boolean =>
    id !== null && !store.templates.get(id) && !entry.templates.some((template) => template.id === id);
  if (entry.desktops.some(({ templateId }) => isMissing(templateId))) {
    throw preconditionError("parent_template_not_found", "The template that it was made from is gone");
  }
  const { kind } = entry;
  if (kind !== "user" && kind !== "group" && kind !== "bulk")
    checkQuotaForNew(store, store.users.require(entry.userId), kind);
  for (const group of entry.groups) store.groups.put(group);
  for (const user of entry.users) store.users.put(user);
  for (const template of entry.templates) store.templates.put(template);
  for (const deployment of entry.deployments) store.deployments.put(deployment);
  for (const desktop of entry.desktops) store.desktops.put(desktop);
  for (const target of entry.targets) store.targets.put(target);
  store.trash.update(entry.id, { state: "restored" });
}

export function purge(store: Database, { id }: TrashEntry): void {
  store.trash.update(id, { state: "deleted" });
}
