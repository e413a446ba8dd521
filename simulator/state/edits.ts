import { randomUUID } from "node:crypto";
import { dropBooking } from "./bookings";
import type { Database } from "./database";
import { ServerError } from "./errors";
import { checkViewers, isKnown } from "./hardware";
import { isSettled } from "./states";
import type { Credentials, Desktop, DesktopSpec, Domain, Hardware, Template } from "./types";

/** A request's settings, after each generation's rules on what it discards. */
export interface Changes {
  name?: string;
  description?: string | null;
  hardware?: Partial<Hardware>;
  credentials?: Partial<Credentials>;
  viewers?: string[];
  fullscreen?: boolean;
}

export type DomainSettings = Omit<DesktopSpec, "templateId" | "recipeId">;

function given<Fields extends object>(fields: Fields | undefined): Partial<Fields> {
  return Object.fromEntries(Object.entries(fields ?? {}).filter(([, value]) => value != null)) as Partial<Fields>;
}

/** Applies changes to settings. Objects are merged key by key, and lists are replaced. */
export function withChanges(base: DomainSettings, changes: Changes): DomainSettings {
  return {
    name: changes.name ?? base.name,
    description: changes.description ?? base.description,
    hardware: { ...base.hardware, ...given(changes.hardware) },
    credentials: { ...base.credentials, ...given(changes.credentials) },
    viewers: changes.viewers ?? base.viewers,
    fullscreen: changes.fullscreen ?? base.fullscreen,
  };
}

export function refuseTakenName(
  store: Database,
  { id, kind, name, userId }: Pick<Desktop | Template, "id" | "kind" | "name" | "userId">,
): void {
  const clashes = (other: Domain): boolean => other.userId === userId && other.name === name.trim() && other.id !== id;
  if (kind === "desktop" ? store.desktops.find(clashes) : store.templates.find(clashes)) {
    throw new ServerError("conflict", `The user already has a ${kind} named ${name}`, `new_${kind}_name_exists`);
  }
}

/**
 * Edits a desktop or template. The server compares `gpusSeen` with the stored GPUs to decide whether bookings remain.
 */
export function editDomain(store: Database, domain: Desktop | Template, changes: Changes, gpusSeen?: string[]): void {
  const { id } = domain;
  const cache = domain.kind === "desktop" ? store.cachedDesktops : store.cachedTemplates;
  const setup = withChanges(domain, changes);
  if (changes.name) refuseTakenName(store, { ...domain, name: changes.name });
  if (changes.hardware || changes.viewers) checkViewers(setup);
  if (!isSettled(store.api === "v3" ? cache.get(id) : domain)) {
    throw new ServerError("precondition_required", "Desktops only can be edited when stopped or failed");
  }
  const unknownGpu = setup.hardware.gpus.find((gpu) => !isKnown("gpus", gpu));
  if (unknownGpu) throw new ServerError("not_found", `vGPU not found: ${unknownGpu}`);

  if (gpusSeen && gpusSeen.join() !== domain.hardware.gpus.join()) {
    for (const booking of store.bookings.filter(({ itemId }) => itemId === id)) dropBooking(store, booking);
  }
  storeSettings(store, domain, setup);
}

/** A new recipe for a deployment: a template's settings, with changes. */
export function newDesktopSpec(template: Template, changes: Changes): DesktopSpec {
  return { ...withChanges(template, changes), templateId: template.id, recipeId: randomUUID() };
}

/** Stores edited settings. On 17 the desktop or template then passes through `Updating`. */
export function storeSettings(store: Database, domain: Desktop | Template, setup: DomainSettings): void {
  const { id } = domain;
  const table = domain.kind === "desktop" ? store.desktops : store.templates;
  if (store.api === "v3") {
    table.update(id, setup);
    return;
  }
  table.update(id, { ...setup, state: "Updating" });
  store.timers.after(id, store.delays.update, () => {
    if (table.get(id)?.state === "Updating") table.update(id, { state: "Stopped", detail: "" });
  });
}
