import { randomUUID } from "node:crypto";
import type { Database } from "./database";
import { beginCreation, deleteDesktop, derivedDesktop, renewDirectToken } from "./desktops";
import { preconditionError, ServerError } from "./errors";
import { isRunning, powerOn, stopDesktop } from "./power";
import { checkQuotaForMembers, checkQuotaForNew, checkQuotaForRecipes } from "./quotas";
import { isSettled } from "./states";
import { deleteOrTrash } from "./trash";
import type { Allowed, Deployment, Desktop, User } from "./types";

export function deploymentsOf(store: Database, user: User): Deployment[] {
  return store.deployments.filter(({ userId, coOwnerIds }) => userId === user.id || coOwnerIds.includes(user.id));
}

export function desktopsIn(store: Database, { id }: Deployment): Desktop[] {
  return store.desktops.filter(({ deploymentId }) => deploymentId === id);
}

/** The users on a roster, disabled accounts included. Unlike in sharing, an empty list selects nobody. */
export function listedUsers(store: Database, { groups, users }: Allowed): User[] {
  const lists = (ids: string[] | false, id: string): boolean => ids !== false && ids.includes(id);
  return store.users.filter(
    (user) => [user.groupId, ...user.secondaryGroupIds].some((id) => lists(groups, id)) || lists(users, user.id),
  );
}

/** The users on a roster who get desktops. */
export function membersOf(store: Database, allowed: Allowed): User[] {
  return listedUsers(store, allowed).filter(({ active }) => active);
}

export function withUser(allowed: Allowed, userId: string): Allowed {
  return { ...allowed, users: [...new Set([...(allowed.users || []), userId])] };
}

/** The desktops that members should have and do not: all of the first recipe, then of the next. */
export function missingDesktops(store: Database, deployment: Deployment): Desktop[] {
  const existing = new Set(desktopsIn(store, deployment).map(({ userId, name }) => `${userId}/${name}`));
  return deployment.desktopSpecs.flatMap((spec) =>
    membersOf(store, deployment.allowed)
      .filter((member) => !existing.has(`${member.id}/${spec.name}`))
      .map((member) => ({
        ...derivedDesktop(store.templates.require(spec.templateId), member.id, spec),
        deploymentId: deployment.id,
        visible: deployment.visible,
      })),
  );
}

/**
 * Creates the missing desktops one by one, after the reply. They are planned at the call, so a second call creates
 * again those that are still to come.
 */
export function fillDeployment(store: Database, deployment: Deployment, rename = (name: string) => name): void {
  const announce = (event: string): void => {
    for (const id of [deployment.userId, ...deployment.coOwnerIds])
      store.notify(id, event, { deployment_id: deployment.id });
  };
  announce("creating_desktops");
  const queue = missingDesktops(store, deployment).map((desktop) => ({ ...desktop, name: rename(desktop.name) }));
  const addNext = (): void => {
    if (!store.deployments.get(deployment.id)) return;
    for (const desktop of queue.splice(0, store.delays.deploy === 0 ? queue.length : 1)) beginCreation(store, desktop);
    if (queue.length === 0) announce("end_creating_desktops");
    else store.timers.after(randomUUID(), store.delays.deploy, addNext);
  };
  if (store.delays.deploy === 0) addNext();
  else store.timers.after(randomUUID(), store.delays.deploy, addNext);
}

/** Refuses a name that another of the caller's deployments has. */
export function refuseTakenDeploymentName(
  store: Database,
  user: User,
  { id, name }: Pick<Deployment, "id" | "name">,
): void {
  if (store.deployments.find((other) => other.name === name && other.userId === user.id && other.id !== id)) {
    throw new ServerError("conflict", `A deployment named ${name} exists already`, "duplicated_name");
  }
}

export function refuseTakenDesktopNames(store: Database, deployment: Deployment): void {
  const memberIds = new Set(membersOf(store, deployment.allowed).map(({ id }) => id));
  const names = deployment.desktopSpecs.map(({ name }) => name);
  // IsardVDI 16 looks only at desktops that belong to no deployment.
  const competes = ({ deploymentId }: Desktop): boolean => store.api === "v4" || deploymentId === null;
  if (
    store.desktops.find((desktop) => memberIds.has(desktop.userId) && names.includes(desktop.name) && competes(desktop))
  ) {
    throw new ServerError("conflict", "A member already has a desktop of that name", "new_desktop_name_exists");
  }
}

export function createDeployment(store: Database, user: User, deployment: Deployment): void {
  refuseTakenDeploymentName(store, user, { id: "", name: deployment.name });
  refuseTakenDesktopNames(store, deployment);
  checkQuotaForNew(store, user, "deployment");
  checkQuotaForRecipes(store, user, deployment.desktopSpecs.length);
  checkQuotaForMembers(store, user, membersOf(store, deployment.allowed).length);
  store.deployments.put(deployment);
  // The server accepts a template that it is still making. It then fails to make the desktops, and reports nothing.
  if (
    deployment.desktopSpecs.some(({ templateId }) => store.templates.require(templateId).state === "CreatingTemplate")
  )
    return;
  fillDeployment(store, deployment);
}

/** Starts a deployment's desktops. It checks no quota and reports no failure. */
export function startDeployment(store: Database, user: User, deployment: Deployment): void {
  for (const desktop of desktopsIn(store, deployment)) {
    if (isSettled(desktop) && desktop.storageReady) powerOn(store, user, desktop);
  }
}

export function stopDeployment(store: Database, deployment: Deployment, how: { force: boolean }): void {
  for (const desktop of desktopsIn(store, deployment).filter(isRunning)) stopDesktop(store, desktop, how);
}

export function toggleVisibility(store: Database, deployment: Deployment, cutPowerOnHiding: boolean): void {
  const { visible } = store.deployments.update(deployment.id, { visible: !deployment.visible });
  for (const { id } of desktopsIn(store, deployment)) store.desktops.update(id, { visible });
  if (!visible && cutPowerOnHiding) stopDeployment(store, deployment, { force: true });
}

export function refuseUnlessStopped(store: Database, deployment: Deployment): void {
  if (!desktopsIn(store, deployment).every((desktop) => isSettled(desktop) || desktop.state === "Unknown")) {
    throw preconditionError("deployment_stop", "The deployment has desktops that are not stopped");
  }
}

/** Changes the roster. Removed members' desktops are deleted permanently, and new members get none yet. */
export function changeRoster(store: Database, user: User, deployment: Deployment, allowed: Allowed): Deployment {
  refuseUnlessStopped(store, deployment);
  const staying = new Set(membersOf(store, allowed).map(({ id }) => id));
  checkQuotaForMembers(store, user, staying.size);
  const leaving = new Set(membersOf(store, deployment.allowed).flatMap(({ id }) => (staying.has(id) ? [] : id)));
  for (const desktop of desktopsIn(store, deployment))
    if (leaving.has(desktop.userId)) deleteDesktop(store, desktop, true);
  return store.deployments.update(deployment.id, { allowed });
}

/** Shows or hides one desktop of a deployment. It goes on running. */
export function toggleDesktopVisibility(store: Database, { id, deploymentId, visible }: Desktop): void {
  if (deploymentId === null)
    throw new ServerError("bad_request", "The desktop is in no deployment", "not_in_deployment");
  store.desktops.update(id, { visible: !visible });
}

/** Sets the co-owners. Students and the owner are silently ignored. */
export function setCoOwners(store: Database, { id, userId }: Deployment, wanted: string[]): void {
  const eligible = store.users.filter((user) => wanted.includes(user.id) && user.id !== userId && user.role !== "user");
  store.deployments.update(id, { coOwnerIds: eligible.map((user) => user.id) });
}

/** Deletes a deployment. Returns whether it went to the trash. */
export function deleteDeployment(store: Database, deployment: Deployment, permanent: boolean): boolean {
  refuseUnlessStopped(store, deployment);
  const contents = { deployments: [deployment], desktops: desktopsIn(store, deployment) };
  return deleteOrTrash(store, { ...deployment, kind: "deployment" }, contents, permanent);
}

export function directLinks(store: Database, deployment: Deployment, renew: boolean): Record<string, string>[] {
  const { host, httpsPort } = store.endpoints;
  return desktopsIn(store, deployment).map((desktop) => {
    const { username, name, email } = store.users.require(desktop.userId);
    const token = (!renew && desktop.directToken) || renewDirectToken(store, desktop);
    return { username, name, email, desktop_name: desktop.name, url: `https://${host}:${httpsPort}/vw/${token}` };
  });
}
