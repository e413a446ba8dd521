import { beginCreation, deleteDesktop, derivedDesktop, renewDirectToken } from "./desktops";
import { isRunning, powerOn, stopDesktop } from "./power";
import { checkQuotaForMembers, checkQuotaForNew } from "./quotas";
import { Refusal, unmet } from "./refusal";
import { isAtRest } from "./states";
import type { Store } from "./store";
import { discard } from "./trash";
import type { Allowed, Deployment, Desktop, User } from "./types";

export function deploymentsOf(store: Store, user: User): Deployment[] {
  return store.deployments.filter(({ userId, coOwnerIds }) => userId === user.id || coOwnerIds.includes(user.id));
}

export function desktopsIn(store: Store, { id }: Deployment): Desktop[] {
  return store.desktops.filter(({ deploymentId }) => deploymentId === id);
}

/** The users on a roster. Unlike in sharing, an empty list selects nobody. */
export function membersOf(store: Store, { groups, users }: Allowed): User[] {
  const lists = (ids: string[] | false, id: string): boolean => ids !== false && ids.includes(id);
  return store.users.filter((user) => user.active && (lists(groups, user.groupId) || lists(users, user.id)));
}

export function including(allowed: Allowed, userId: string): Allowed {
  return { ...allowed, users: [...new Set([...(allowed.users || []), userId])] };
}

/** The desktops that members should have and do not. */
export function missingDesktops(store: Store, deployment: Deployment): Desktop[] {
  const existing = new Set(desktopsIn(store, deployment).map(({ userId, name }) => `${userId}/${name}`));
  return membersOf(store, deployment.allowed).flatMap((member) =>
    deployment.recipes
      .filter(({ name }) => !existing.has(`${member.id}/${name}`))
      .map((recipe) => ({
        ...derivedDesktop(store.templates.require(recipe.templateId), member.id, recipe),
        deploymentId: deployment.id,
        visible: deployment.visible,
      })),
  );
}

/** Creates the missing desktops one by one. The reply does not wait for them. */
export function fillDeployment(store: Store, deployment: Deployment): void {
  const announce = (event: string): void => {
    for (const id of [deployment.userId, ...deployment.coOwnerIds])
      store.tell(id, event, { deployment_id: deployment.id });
  };
  announce("creating_desktops");
  const queue = missingDesktops(store, deployment);
  const addNext = (): void => {
    if (!store.deployments.get(deployment.id)) return;
    for (const desktop of queue.splice(0, store.delays.deploy === 0 ? queue.length : 1)) beginCreation(store, desktop);
    if (queue.length === 0) announce("end_creating_desktops");
    else store.timers.after(`fill:${deployment.id}`, store.delays.deploy, addNext);
  };
  addNext();
}

export function createDeployment(store: Store, user: User, deployment: Deployment): void {
  if (store.deployments.find(({ name, userId }) => name === deployment.name && userId === user.id)) {
    throw new Refusal("conflict", `A deployment named ${deployment.name} exists already`, "duplicated_name");
  }
  const memberIds = new Set(membersOf(store, deployment.allowed).map(({ id }) => id));
  const names = deployment.recipes.map(({ name }) => name);
  // IsardVDI 16 looks only at desktops that belong to no deployment.
  const competes = ({ deploymentId }: Desktop): boolean => store.api === "v4" || deploymentId === null;
  if (
    store.desktops.find((desktop) => memberIds.has(desktop.userId) && names.includes(desktop.name) && competes(desktop))
  ) {
    throw new Refusal("conflict", "A member already has a desktop of that name", "new_desktop_name_exists");
  }
  checkQuotaForNew(store, user, "deployment");
  checkQuotaForMembers(store, user, memberIds.size);
  fillDeployment(store, store.deployments.put(deployment));
}

/** Starts a deployment's desktops. It checks no quota and reports no failure. */
export function startDeployment(store: Store, user: User, deployment: Deployment): void {
  for (const desktop of desktopsIn(store, deployment)) {
    if (isAtRest(desktop) && desktop.storageReady) powerOn(store, user, desktop);
  }
}

export function stopDeployment(store: Store, deployment: Deployment, how: { force: boolean }): void {
  for (const desktop of desktopsIn(store, deployment).filter(isRunning)) stopDesktop(store, desktop, how);
}

export function toggleVisibility(store: Store, deployment: Deployment, cutPowerOnHiding: boolean): void {
  const { visible } = store.deployments.update(deployment.id, { visible: !deployment.visible });
  for (const { id } of desktopsIn(store, deployment)) store.desktops.update(id, { visible });
  if (!visible && cutPowerOnHiding) stopDeployment(store, deployment, { force: true });
}

function refuseUnlessStopped(store: Store, deployment: Deployment): void {
  if (!desktopsIn(store, deployment).every((desktop) => isAtRest(desktop) || desktop.state === "Unknown")) {
    throw unmet("deployment_stop", "The deployment has desktops that are not stopped");
  }
}

/** Changes the roster. Removed members' desktops are deleted permanently, and new members get none yet. */
export function changeRoster(store: Store, user: User, deployment: Deployment, allowed: Allowed): Deployment {
  refuseUnlessStopped(store, deployment);
  const staying = new Set(membersOf(store, allowed).map(({ id }) => id));
  checkQuotaForMembers(store, user, staying.size);
  const leaving = new Set(membersOf(store, deployment.allowed).flatMap(({ id }) => (staying.has(id) ? [] : id)));
  for (const desktop of desktopsIn(store, deployment))
    if (leaving.has(desktop.userId)) deleteDesktop(store, desktop, true);
  return store.deployments.update(deployment.id, { allowed });
}

/** Sets the co-owners. Students and the owner are silently ignored. */
export function setCoOwners(store: Store, { id, userId }: Deployment, wanted: string[]): void {
  const eligible = store.users.filter((user) => wanted.includes(user.id) && user.id !== userId && user.role !== "user");
  store.deployments.update(id, { coOwnerIds: eligible.map((user) => user.id) });
}

/** Deletes a deployment. Returns whether it went to the trash. */
export function deleteDeployment(store: Store, deployment: Deployment, permanent: boolean): boolean {
  refuseUnlessStopped(store, deployment);
  const contents = { deployments: [deployment], desktops: desktopsIn(store, deployment) };
  return discard(store, { ...deployment, kind: "deployment" }, contents, permanent);
}

export function directLinks(store: Store, deployment: Deployment, renew: boolean): Record<string, string>[] {
  const { host, httpsPort } = store.site;
  return desktopsIn(store, deployment).map((desktop) => {
    const { username, name, email } = store.users.require(desktop.userId);
    const token = (!renew && desktop.directToken) || renewDirectToken(store, desktop);
    return { username, name, email, desktop_name: desktop.name, url: `https://${host}:${httpsPort}/vw/${token}` };
  });
}
