import type { Database } from "../../state/database";
import { desktopsIn, listedUsers, membersOf } from "../../state/deployments";
import type { Deployment, Desktop, User } from "../../state/types";
import { IMAGE, type Json, ownerIds, without } from "../shapes/common";
import { countedDeployment, countsOf, memberDesktop } from "../shapes/deployments";
import { NO_BOOKING, stateOf } from "../shapes/desktops";

function summary(store: Database, deployment: Deployment): Json {
  const { id, name, description, visible, allowed } = deployment;
  const counts = countsOf(desktopsIn(store, deployment));
  return {
    id,
    name,
    description,
    tag_visible: visible,
    total_desktops: counts.total,
    visible_desktops: counts.visible,
    started_desktops: counts.started,
    total_users: membersOf(store, allowed).length,
  };
}

export function listedDeployment(store: Database, caller: User, deployment: Deployment): Json {
  return {
    ...summary(store, deployment),
    ...NO_BOOKING,
    // The server looks only at the first desktop.
    needs_booking: Boolean(deployment.desktopSpecs[0]?.hardware.gpus.length),
    image: IMAGE,
    desktop_names: deployment.desktopSpecs.map(({ name }) => name),
    template_names: deployment.desktopSpecs.map(({ templateId }) => store.templates.require(templateId).name),
    co_owner: deployment.userId !== caller.id,
  };
}

function statusCounts(store: Database, desktops: Desktop[]): Json[] {
  const states = desktops.map((desktop) => stateOf(store, desktop));
  return [...new Set(states)].map((status) => ({ status, amount: states.filter((state) => state === status).length }));
}

/** A deployment's details. They have no desktop ids: only the video wall's reply has those. */
export function deploymentDetail(store: Database, deployment: Deployment): Json {
  const desktops = desktopsIn(store, deployment);
  const users = listedUsers(store, deployment.allowed);
  const each = deployment.desktopSpecs.length;
  return {
    info: {
      ...summary(store, deployment),
      total_users: users.length,
      total_desktops: users.length * each,
      desktops_each_user: each,
    },
    users: users.map(({ id, name, username }) => {
      const own = desktops.filter(({ userId }) => userId === id);
      return {
        id,
        name,
        username,
        photo: "",
        desktops_statuses: statusCounts(store, own),
        visible: own.some(({ visible }) => visible),
      };
    }),
  };
}

/** The video wall. Three counters are in camelCase, as in the OpenAPI document; the real handler sends snake_case. */
export function videowall(store: Database, deployment: Deployment): Json {
  const members = membersOf(store, deployment.allowed).length;
  return {
    ...without(countedDeployment(store, deployment), "totalDesktops"),
    total_users: members,
    desktops_each_user: deployment.desktopSpecs.length,
    total_desktops: members * deployment.desktopSpecs.length,
    desktops: desktopsIn(store, deployment).map((desktop) => ({
      ...without(memberDesktop(store, desktop), ...Object.keys(NO_BOOKING)),
      status: stateOf(store, desktop),
      viewers: desktop.viewers,
    })),
  };
}

/** One of the caller's desktops as the administration pages list it. The real row has more of the stored fields. */
export function webappDesktop(store: Database, desktop: Desktop): Json {
  const { id, name, description, persistent, deploymentId, recipeId, visible } = desktop;
  return {
    id,
    name,
    kind: "desktop",
    status: desktop.state,
    description,
    persistent,
    ...ownerIds(store, desktop.userId),
    tag: deploymentId ?? false,
    tag_desktop_id: recipeId ?? null,
    tag_visible: deploymentId !== null && visible,
  };
}
