import { type Database, trashOf } from "./database";
import { trimHardware } from "./hardware";
import { isRunning } from "./power";
import { descendantsOf } from "./templates";
import { deleteOrTrash, purge } from "./trash";
import type { Deployment, Desktop, Media, Template, User } from "./types";

export interface DeletionCheck {
  desktops: Desktop[];
  templates: Template[];
  deployments: Deployment[];
  media: Media[];
}

/** What the users own, with other people's desktops and templates that come from their templates and deployments. */
export function deletionCheck(store: Database, users: User[]): DeletionCheck {
  const userIds = new Set(users.map(({ id }) => id));
  const isTheirs = ({ userId }: { userId: string }): boolean => userIds.has(userId);
  const deployments = store.deployments.filter(isTheirs);
  const families = store.templates.filter(isTheirs).map((template) => descendantsOf(store, template));
  const desktops = store.desktops.filter(
    (desktop) => isTheirs(desktop) || deployments.some(({ id }) => id === desktop.deploymentId),
  );
  return {
    desktops: [...new Set([...desktops, ...families.flatMap((family) => family.desktops)])],
    templates: [...new Set(families.flatMap((family) => family.templates))],
    deployments,
    media: store.media.filter(isTheirs),
  };
}

/** Moves what a user owns to the trash, as one entry of theirs. The account goes too, unless `keepAccount` is set. */
export function deleteUser(store: Database, user: User, { keepAccount = false } = {}): void {
  const contents = { ...ownedContents(store, [user]), users: keepAccount ? [] : [user] };
  deleteOrTrash(store, { name: user.name, kind: "user", userId: user.id }, contents, false);
  releaseUser(store, user);
  if (!keepAccount) store.users.remove(user.id);
}

/** What goes to the trash with users. It includes other people's deployments that come from their templates. */
export function ownedContents(store: Database, users: User[]): Omit<DeletionCheck, "media"> {
  const { desktops, templates, deployments } = deletionCheck(store, users);
  const derived = templates.flatMap((template) => descendantsOf(store, template).deployments);
  return { desktops, templates, deployments: [...new Set([...deployments, ...derived])] };
}

/** Gives a deleted user's media away, and takes the user off every deployment. A restore undoes neither. */
export function releaseUser(store: Database, user: User): void {
  // A real server gives the media to its own administrator, whom the simulator may lack.
  const administrator = store.users.find(({ role }) => role === "admin");
  for (const { id } of store.media.filter(({ userId }) => userId === user.id)) {
    if (administrator) store.media.update(id, { userId: administrator.id });
    else store.media.remove(id);
  }
  const without = (ids: string[]): string[] => ids.filter((id) => id !== user.id);
  for (const { id, allowed, coOwnerIds } of store.deployments.all()) {
    if (![...coOwnerIds, ...(allowed.users || [])].includes(user.id)) continue;
    const users = without(allowed.users || []);
    store.deployments.update(id, {
      allowed: { ...allowed, users: users.length > 0 && users },
      coOwnerIds: without(coOwnerIds),
    });
  }
}

/** Moves a user to another group. It clears their own quota, cuts their desktops' power and empties their trash. */
export function changeGroup(store: Database, { id }: User, groupId: string): void {
  const user = store.users.update(id, { groupId, quota: false });
  for (const desktop of store.desktops.filter(({ userId }) => userId === id)) {
    store.desktops.update(desktop.id, { hardware: trimHardware(store, user, desktop.hardware).hardware });
    if (isRunning(desktop)) store.hypervisor.cutPower(desktop.id);
  }
  for (const entry of trashOf(store, user)) purge(store, entry);
}
