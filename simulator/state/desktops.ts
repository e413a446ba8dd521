import { randomBytes } from "node:crypto";
import { deploymentOf } from "./access";
import type { Database } from "./database";
import { newDesktop } from "./defaults";
import { type Changes, type DomainSettings, refuseTakenName, withChanges } from "./edits";
import { preconditionError, ServerError, UncaughtServerError } from "./errors";
import { checkViewers, trimHardware } from "./hardware";
import { startDesktop } from "./power";
import { checkQuotaForNew, checkQuotaToRun } from "./quotas";
import { applyTimeLimit } from "./time-limit";
import { deleteOrTrash } from "./trash";
import type { Desktop, Template, User } from "./types";

/** The desktops in the user's list, which leaves out those of a hidden deployment. */
export function desktopsOf(store: Database, user: User): Desktop[] {
  return store.desktops.filter(({ userId, visible }) => userId === user.id && visible);
}

export function checkTemplateReady(store: Database, { state }: Template): void {
  if (state === "Failed") throw new ServerError("bad_request", "The template has failed", "template_failed");
  if (store.api === "v4" && state !== "Stopped")
    throw preconditionError("template_not_ready", `The template is ${state}`);
}

export function beginCreation(store: Database, desktop: Desktop, state = "Creating"): Desktop {
  const { id } = desktop;
  if (store.desktops.get(id)) throw new UncaughtServerError("Duplicate primary key");
  store.desktops.put({ ...desktop, state });
  store.hypervisor.next(id, store.delays.create, () => {
    if (state === "CreatingAndStarting") store.hypervisor.start(id);
    else store.desktops.update(id, { state: "Stopped" });
  });
  return desktop;
}

export function derivedDesktop(template: Template, userId: string, setup: DomainSettings): Desktop {
  return { ...newDesktop(setup.name, userId), ...setup, templateId: template.id, diskSize: template.diskSize };
}

export function createFromTemplate(
  store: Database,
  user: User,
  template: Template,
  changes: Changes,
  id?: string,
): Desktop {
  if (template.state === "CreatingTemplate") throw new UncaughtServerError("Failed to create the desktop");
  checkTemplateReady(store, template);
  const isV4 = store.api === "v4";
  // IsardVDI 17 takes an empty description for none, and checks the viewers only if they are sent.
  const setup = withChanges(template, isV4 ? { ...changes, description: changes.description || null } : changes);
  if (!isV4 || changes.viewers) checkViewers(setup);
  checkQuotaForNew(store, user, "desktop");
  const { hardware } = trimHardware(store, user, setup.hardware);
  const desktop = { ...derivedDesktop(template, user.id, { ...setup, hardware }), ...(id && { id }) };
  refuseTakenName(store, { ...desktop, id: "" });
  if (isV4 && store.settings.storageOverloaded) {
    // The row is stored before the storage check, and remains if the check fails.
    store.desktops.put({ ...desktop, state: "Failed", storageReady: false, detail: "The storage is overloaded" });
    throw new ServerError("too_many_requests", "The storage takes no work now", "storage_overloaded_retry_later");
  }
  return beginCreation(store, desktop);
}

/** Creates a temporary desktop. If the user has one from this template, 17 starts that one, and 16 creates another. */
export function createTemporary(store: Database, user: User, template: Template, naming: Changes = {}): Desktop {
  checkQuotaForNew(store, user, "temporary");
  checkQuotaToRun(store, user, template.hardware);
  const existing = store.desktops.find((d) => d.userId === user.id && d.templateId === template.id && !d.persistent);
  if (existing && store.api === "v4") {
    startDesktop(store, user, existing);
    return existing;
  }
  const { hardware } = trimHardware(store, user, template.hardware);
  const desktop = derivedDesktop(template, user.id, withChanges(template, { ...naming, hardware }));
  beginCreation(store, { ...desktop, persistent: false }, "CreatingAndStarting");
  applyTimeLimit(store, desktop.id);
  return desktop;
}

/** A desktop with an empty disk and one disc in its drive. */
export function blankDesktop(
  store: Database,
  user: User,
  changes: Changes & { name: string },
  diskSize: number,
): Desktop {
  const blank = newDesktop(changes.name, user.id);
  const desktop = { ...blank, ...withChanges(blank, changes), diskSize, guest: { ...blank.guest, installed: false } };
  refuseTakenName(store, desktop);
  checkQuotaForNew(store, user, "desktop");
  return desktop;
}

/** Gives the desktop a fresh disk from its template. */
export function recreateDesktop(store: Database, user: User, desktop: Desktop): void {
  const { id } = desktop;
  if (user.role === "user" && !deploymentOf(store, desktop)?.permissions.includes("recreate")) {
    throw new ServerError("unauthorized", "The user may not recreate it", `not_enough_rights_action_recreate_${id}`);
  }
  // The server passes the code where the debug text belongs, so these refusals reach the client with none.
  const refuse = (description: string): ServerError => new ServerError("precondition_required", description);
  if (!desktop.templateId) throw refuse("Storage parent missing");
  if (!desktop.storageReady) throw refuse("The disk is not ready");
  if (desktop.state !== "Stopped") throw refuse("Some desktops are not stopped.");
  store.desktops.update(id, { state: "Maintenance", storageReady: false, resets: desktop.resets + 1 });
  store.hypervisor.next(id, store.delays.create, () =>
    store.desktops.update(id, { state: "Stopped", storageReady: true }),
  );
}

/** Deletes a desktop. Returns whether it went to the trash. */
export function deleteDesktop(store: Database, desktop: Desktop, permanent: boolean): boolean {
  return deleteOrTrash(
    store,
    desktop,
    { desktops: [desktop] },
    permanent || !desktop.persistent || !!desktop.deploymentId,
  );
}

export function renewDirectToken(store: Database, { id }: Desktop): string {
  const directToken = randomBytes(24).toString("base64url");
  store.desktops.update(id, { directToken });
  return directToken;
}
