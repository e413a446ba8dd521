import type { Database } from "./database";
import { orNotFound, ServerError } from "./errors";
import type { Allowed, Deployment, Desktop, Media, Template, User } from "./types";

interface Owned {
  userId: string;
}

export function isOwner(store: Database, user: User, item: Owned): boolean {
  if (user.role === "admin" || item.userId === user.id) return true;
  return user.role === "manager" && store.users.require(item.userId).categoryId === user.categoryId;
}

export function isSharedWith(store: Database, user: User, item: Owned & { allowed: Allowed }): boolean {
  const sameCategory = store.users.require(item.userId).categoryId === user.categoryId;
  const admits = (ids: string[] | false, id: string, whenEmpty: boolean): boolean =>
    ids !== false && (ids.length === 0 ? whenEmpty : ids.includes(id));
  const { roles, categories, groups, users } = item.allowed;
  return (
    admits(roles, user.role, true) ||
    admits(categories, user.categoryId, true) ||
    [user.groupId, ...user.secondaryGroupIds].some((id) => admits(groups, id, sameCategory)) ||
    admits(users, user.id, sameCategory)
  );
}

export function mayUse(store: Database, user: User, item: Owned & { allowed: Allowed }): boolean {
  return isOwner(store, user, item) || isSharedWith(store, user, item);
}

export function runsDeployment(store: Database, user: User, deployment: Deployment | undefined): boolean {
  return deployment !== undefined && (isOwner(store, user, deployment) || deployment.coOwnerIds.includes(user.id));
}

export function deploymentOf(store: Database, desktop: Desktop): Deployment | undefined {
  return desktop.deploymentId === null ? undefined : store.deployments.get(desktop.deploymentId);
}

export function mayUseDesktop(store: Database, user: User, desktop: Desktop): boolean {
  return isOwner(store, user, desktop) || runsDeployment(store, user, deploymentOf(store, desktop));
}

export function mayUseBastion(store: Database, user: User): boolean {
  return store.settings.bastion.enabled && user.mayUseBastion;
}

type Kind = "desktop" | "media" | "deployment";

function noRights({ api }: Database, kind: Kind, id: string): ServerError {
  const suffix = api === "v4" && kind === "desktop" ? "" : id;
  const code = api === "v3" && kind === "deployment" ? undefined : `not_enough_rights_${kind}${suffix}`;
  return new ServerError("forbidden", `No access to ${id}`, code);
}

/** Checks ownership. IsardVDI 17 gives the same error for a missing row as for another user's. */
function existing<Row>(store: Database, row: Row | undefined, kind: Kind, id: string): Row {
  if (row === undefined && store.api === "v4") throw noRights(store, kind, id);
  return orNotFound(row, `The ${kind}`);
}

export function ownedDesktop(store: Database, user: User, id: string): Desktop {
  const desktop = existing(store, store.desktops.get(id), "desktop", id);
  // The real check reads the row through the cache, which is what later makes an edit see an old state.
  store.cachedDesktops.get(id);
  if (!mayUseDesktop(store, user, desktop)) throw noRights(store, "desktop", id);
  return desktop;
}

export function ownedTemplate(store: Database, user: User, id: string): Template {
  const template = existing(store, store.templates.get(id), "desktop", id);
  store.cachedTemplates.get(id);
  if (!isOwner(store, user, template)) throw noRights(store, "desktop", id);
  return template;
}

export function ownedDomain(store: Database, user: User, id: string): Desktop | Template {
  return store.templates.get(id) ? ownedTemplate(store, user, id) : ownedDesktop(store, user, id);
}

/** Returns a template for the user. IsardVDI 16 checks whether they may use it, and then ignores the result. */
export function usableTemplate(store: Database, user: User, id: string): Template {
  const template = orNotFound(store.templates.get(id), "Template");
  if (store.api === "v4" && !mayUse(store, user, store.cachedTemplates.get(id))) {
    throw new ServerError("forbidden", "This template is not shared with the user", "template_not_allowed");
  }
  return template;
}

export function ownedMedia(store: Database, user: User, id: string): Media {
  const media = existing(store, store.media.get(id), "media", id);
  if (!isOwner(store, user, media)) throw noRights(store, "media", id);
  return media;
}

export function ownedDeployment(store: Database, user: User, id: string, { coOwners = true } = {}): Deployment {
  const deployment = existing(store, store.deployments.get(id), "deployment", id);
  if (!(coOwners ? runsDeployment : isOwner)(store, user, deployment)) throw noRights(store, "deployment", id);
  return deployment;
}

/** The desktop or deployment that a booking route names. */
export function ownedBookable(store: Database, user: User, type: string, id: string): Desktop | Deployment {
  return type === "deployment" ? ownedDeployment(store, user, id) : ownedDesktop(store, user, id);
}
