import { isOwner, isSharedWith, mayUse, mayUseDesktop, runsDeployment } from "./access";
import type { Database } from "./database";
import { NOBODY, newTemplate } from "./defaults";
import { refuseTakenName, withChanges } from "./edits";
import { preconditionError, ServerError } from "./errors";
import { checkQuotaForNew } from "./quotas";
import { deleteOrTrash } from "./trash";
import type { Allowed, Deployment, Desktop, Template, User } from "./types";

export interface NewTemplate {
  id?: string;
  name: string;
  description: string;
  enabled: boolean;
  allowed: Partial<Allowed>;
}

export function templatesOf(store: Database, user: User): Template[] {
  return store.templates.filter(({ userId }) => userId === user.id);
}

export function usableTemplates(store: Database, user: User, kind: string): Template[] {
  const matches = (template: Template): boolean =>
    kind === "shared"
      ? template.userId !== user.id && isSharedWith(store, user, template)
      : mayUse(store, user, template);
  return store.templates.filter((t) => t.enabled && matches(t)).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Creates a template. It takes over the desktop's disk, and the desktop becomes its first child. */
export function createTemplate(store: Database, user: User, desktop: Desktop, order: NewTemplate): Template {
  const { templates, desktops } = store;
  const blank = newTemplate(order.name, user.id);
  const template: Template = {
    ...blank,
    ...withChanges(desktop, { name: order.name, description: order.description }),
    id: order.id ?? blank.id,
    templateId: desktop.templateId,
    diskSize: desktop.diskSize,
    enabled: order.enabled,
    allowed: { ...NOBODY, ...order.allowed },
  };
  checkQuotaForNew(store, user, "template");
  refuseTakenName(store, blank);
  if (desktop.state !== "Stopped")
    throw new ServerError("precondition_required", "To create a template, status desktop must be Stopped");
  if (!desktop.storageReady) throw preconditionError("desktop_storage_not_ready", "The desktop's disk is not ready");
  if (templates.get(template.id))
    throw new ServerError("conflict", "That id is taken", `template_already_exists${template.id}`);

  // IsardVDI 16 writes the template's row only when its disk is there.
  if (store.api === "v4") templates.put({ ...template, state: "CreatingTemplate" });
  desktops.update(desktop.id, { state: "CreatingTemplate" });
  store.hypervisor.next(desktop.id, store.delays.create, () => {
    templates.put({ ...(templates.get(template.id) ?? template), state: "Stopped" });
    desktops.update(desktop.id, { state: "Stopped", templateId: template.id });
  });
  return template;
}

export function enableTemplate(store: Database, user: User, { id }: Template, enabled: boolean): Template {
  if (enabled) checkQuotaForNew(store, user, "template");
  else
    for (const temporary of store.desktops.filter((d) => d.templateId === id && !d.persistent))
      store.desktops.remove(temporary.id);
  return store.templates.update(id, { enabled });
}

export function shareTemplate(store: Database, { id, allowed }: Template, changes: Partial<Allowed>): void {
  store.templates.update(id, { allowed: { ...allowed, ...changes } });
}

export interface TemplateDescendants {
  templates: Template[];
  desktops: Desktop[];
  deployments: Deployment[];
}

/** The template and everything that was made from it, at any depth. */
export function descendantsOf(store: Database, root: Template): TemplateDescendants {
  const templates = [root];
  for (const parent of templates)
    templates.push(
      ...store.templates.filter(({ templateId, duplicateOf }) => (duplicateOf ?? templateId) === parent.id),
    );
  const ids = new Set<string | null>(templates.map(({ id }) => id));
  return {
    templates,
    desktops: store.desktops.filter(({ templateId }) => ids.has(templateId)),
    deployments: store.deployments.filter(({ desktopSpecs }) =>
      desktopSpecs.some(({ templateId }) => ids.has(templateId)),
    ),
  };
}

export function mayDelete(store: Database, user: User, member: Template | Desktop | Deployment): boolean {
  if (!("kind" in member)) return runsDeployment(store, user, member);
  return member.kind === "desktop" ? mayUseDesktop(store, user, member) : isOwner(store, user, member);
}

/** Deletes a template and all its descendants. Returns whether they went to the trash. */
export function deleteTemplate(store: Database, user: User, template: Template): boolean {
  const family = descendantsOf(store, template);
  const members = [...family.templates, ...family.desktops, ...family.deployments];
  if (!members.every((member) => mayDelete(store, user, member))) {
    throw new ServerError("forbidden", "Some of what derives from the template belongs to others");
  }
  return deleteOrTrash(store, template, family, false);
}
