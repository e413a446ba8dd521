import type { Database } from "./database";
import { ServerError } from "./errors";
import { trimHardware } from "./hardware";
import { POWERED_OFF } from "./hypervisor";
import type { Table } from "./table";
import { existingTarget } from "./targets";
import type { Allowed, Deployment, Desktop, Media, Template, User } from "./types";

type Owned = { id: string; name: string; userId: string };

/** The new owner, and the name, which gets a suffix if they have one like it. */
function handedTo<Row extends Owned>(table: Table<Row>, { name }: Row, owner: User): Omit<Owned, "id"> {
  const clashes = table.find((other) => other.userId === owner.id && other.name === name);
  return { userId: owner.id, name: clashes ? `${name} (migrated)` : name };
}

function refuseStudent({ role }: User, things: string): void {
  if (role === "user") throw new ServerError("bad_request", `Role "user" can not own ${things}.`);
}

/** The sharing that is left. The server means to clear it only across categories, but always does. */
function clearedSharing({ roles }: Allowed): Allowed {
  return { roles, categories: false, groups: false, users: false };
}

export function giveTemplate(store: Database, template: Template, owner: User): void {
  refuseStudent(owner, "templates");
  store.templates.update(template.id, {
    ...handedTo(store.templates, template, owner),
    allowed: clearedSharing(template.allowed),
    hardware: trimHardware(store, owner, template.hardware).hardware,
  });
}

export function giveMedia(store: Database, media: Media, owner: User): void {
  refuseStudent(owner, "media");
  store.media.update(media.id, { ...handedTo(store.media, media, owner), allowed: clearedSharing(media.allowed) });
}

/** Gives a deployment away. It loses its co-owners, and the old owner stops being a co-owner of any other. */
export function giveDeployment(store: Database, deployment: Deployment, owner: User): void {
  refuseStudent(owner, "deployments");
  for (const { id, coOwnerIds } of store.deployments.filter((other) => other.coOwnerIds.includes(deployment.userId)))
    store.deployments.update(id, { coOwnerIds: coOwnerIds.filter((userId) => userId !== deployment.userId) });
  store.deployments.update(deployment.id, { ...handedTo(store.deployments, deployment, owner), coOwnerIds: [] });
}

/** Gives a desktop away. All of the old owner's bookings go, and a temporary desktop is deleted instead. */
export function giveDesktop(store: Database, desktop: Desktop, owner: User): void {
  const { id } = desktop;
  for (const booking of store.bookings.filter(({ userId }) => userId === desktop.userId))
    store.bookings.remove(booking.id);
  const target = existingTarget(store, id);
  if (target) store.targets.remove(target.id);
  store.timers.cancel(id);
  if (!desktop.persistent) {
    store.desktops.remove(id);
    return;
  }
  store.desktops.update(id, {
    ...handedTo(store.desktops, desktop, owner),
    ...POWERED_OFF,
    state: desktop.state === "Failed" ? "Failed" : "Stopped",
    directToken: null,
    bookingId: null,
    hardware: trimHardware(store, owner, desktop.hardware).hardware,
  });
}
