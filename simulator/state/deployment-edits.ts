import type { Database } from "./database";
import { desktopsIn, fillDeployment, membersOf, refuseTakenDesktopNames } from "./deployments";
import { deleteDesktop } from "./desktops";
import { type Changes, storeSettings, withChanges } from "./edits";
import { ServerError } from "./errors";
import { checkQuotaForMembers, checkQuotaForRecipes } from "./quotas";
import type { Deployment, DesktopSpec, User } from "./types";

export function requireRecipe({ desktopSpecs }: Deployment, recipeId: string): DesktopSpec {
  const spec = desktopSpecs.find((each) => each.recipeId === recipeId);
  if (spec) return spec;
  throw new ServerError("bad_request", "The deployment has no such recipe", "invalid_tag_desktop_id_for_deployment");
}

/** Changes a recipe and its desktops. A new name is not checked against the members' other desktops. */
export function editRecipe(store: Database, id: string, recipeId: string, changes: Changes): void {
  const desktopSpecs = store.deployments
    .require(id)
    .desktopSpecs.map((spec) => (spec.recipeId === recipeId ? { ...spec, ...withChanges(spec, changes) } : spec));
  for (const desktop of desktopsIn(store, store.deployments.update(id, { desktopSpecs }))) {
    if (desktop.recipeId === recipeId) storeSettings(store, desktop, withChanges(desktop, changes));
  }
}

/** Adds recipes, whose desktops are made in the background. The quota counts only the new recipes. */
export function addRecipes(store: Database, user: User, id: string, specs: DesktopSpec[]): void {
  const deployment = store.deployments.require(id);
  refuseTakenDesktopNames(store, { ...deployment, desktopSpecs: specs });
  checkQuotaForRecipes(store, user, specs.length);
  checkQuotaForMembers(store, user, membersOf(store, deployment.allowed).length);
  store.deployments.update(id, { desktopSpecs: [...deployment.desktopSpecs, ...specs] });
  fillDeployment(store, { ...deployment, desktopSpecs: specs });
}

/** Deletes recipes, and their desktops for good. */
export function deleteRecipes(store: Database, id: string, recipeIds: string[]): void {
  const desktopSpecs = store.deployments.require(id).desktopSpecs.filter((spec) => !recipeIds.includes(spec.recipeId));
  for (const desktop of desktopsIn(store, store.deployments.update(id, { desktopSpecs }))) {
    if (desktop.recipeId && recipeIds.includes(desktop.recipeId)) deleteDesktop(store, desktop, true);
  }
}
