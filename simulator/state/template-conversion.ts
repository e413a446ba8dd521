import { randomUUID } from "node:crypto";
import type { Database } from "./database";
import { trashOf } from "./database";
import { NOBODY, newDesktop } from "./defaults";
import { refuseTakenName, withChanges } from "./edits";
import { preconditionError, ServerError } from "./errors";
import { checkQuotaForNew } from "./quotas";
import { descendantsOf, type NewTemplate } from "./templates";
import type { Template, User } from "./types";

/** Makes a second template on the same disk, owned by the caller. IsardVDI 16 does not check the quota. */
export function duplicateTemplate(store: Database, user: User, original: Template, order: NewTemplate): Template {
  if (store.api === "v4") checkQuotaForNew(store, user, "template");
  const duplicate: Template = {
    ...original,
    ...order,
    id: randomUUID(),
    userId: user.id,
    state: "Stopped",
    allowed: { ...NOBODY, ...order.allowed },
    duplicateOf: original.duplicateOf ?? original.id,
  };
  refuseTakenName(store, duplicate);
  return store.templates.put(duplicate);
}

/** Turns a template into a desktop of its owner, which is in `Maintenance` while the disk is moved. */
export function convertToDesktop(store: Database, template: Template, name: string): void {
  const { id, userId, templateId, diskSize, picture } = template;
  const family = descendantsOf(store, template);
  if (family.templates.length > 1 || family.desktops.length > 0 || family.deployments.length > 0) {
    throw new ServerError("precondition_required", "Something derives from the template");
  }
  const desktop = {
    ...newDesktop(name, userId),
    ...withChanges(template, { name }),
    id,
    templateId,
    diskSize,
    picture,
  };
  refuseTakenName(store, desktop);
  if (template.duplicateOf) throw new ServerError("bad_request", "The template is a duplicate", "duplicate");
  const trashed = store.users.all().flatMap((user) => trashOf(store, user));
  const derives = ({ desktops, templates }: (typeof trashed)[number]): boolean =>
    [...desktops, ...templates].some((row) => row.templateId === id) || templates.some((row) => row.duplicateOf === id);
  if (trashed.some(derives)) {
    throw preconditionError("storage_has_recycled_children", "Something in the recycle bin derives from the template");
  }
  checkQuotaForNew(store, store.users.require(userId), "desktop");
  store.templates.remove(id);
  store.desktops.put({ ...desktop, state: "Maintenance" });
  store.hypervisor.next(id, store.delays.create, () => store.desktops.update(id, { state: "Stopped" }));
}
