import { randomUUID } from "node:crypto";
import * as z from "zod/mini";
import { ownedDeployment, ownedDesktop, ownedMedia, ownedTemplate } from "../../state/access";
import { diskId } from "../../state/disks";
import { giveDeployment, giveDesktop, giveMedia, giveTemplate } from "../../state/owners";
import { isRunning, stopDesktop } from "../../state/power";
import { BYTES_PER_DISK } from "../../state/quotas";
import { deleteOrTrash, trashEntryOwner } from "../../state/trash";
import { bodyOf, ids } from "../input";
import { type ApiRoute, forManager, OWNER_ONLY, type RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { storedMedia } from "../shapes/media";
import { listedTrashEntry } from "../shapes/records";
import { withoutContent } from "../v4/replies";
import { managedUser, managesCategory } from "./access";
import { listTable } from "./tables";

/** The most desktops that a bulk deletion puts in one entry of the trash. */
const DESKTOPS_PER_ENTRY = 50;

function inCategory<Row extends { userId: string }>(call: RouteContext, rows: Row[]): Row[] {
  return rows.filter(({ userId }) => managesCategory(call, call.world.users.get(userId)?.categoryId ?? ""));
}

/** The disks. A row names no desktop: only the desktop's own row has the disk's id. */
function listDisks(call: RouteContext): Json[] {
  const { desktops, templates } = call.world;
  return inCategory(call, [...desktops.all(), ...templates.all()]).map((domain) => ({
    id: diskId(domain),
    type: "qcow2",
    status: "ready",
    user_id: domain.userId,
    domains: 1,
    "qemu-img-info": { "virtual-size": domain.diskSize * 2 ** 30, "actual-size": domain.usedBytes ?? BYTES_PER_DISK },
  }));
}

function listMedia(call: RouteContext): Json[] {
  return inCategory(call, call.world.media.all()).map((media) => storedMedia(call.world, media));
}

function listTrash(call: RouteContext): Json[] {
  const { world } = call;
  return world.trash
    .filter(
      (entry) => entry.state === "recycled" && managesCategory(call, trashEntryOwner(world, entry)?.categoryId ?? ""),
    )
    .map((entry) => listedTrashEntry(world, entry));
}

/** Acts on many desktops after the reply. An unknown action does nothing, and no failure is reported. */
function actOnMany(call: RouteContext): void {
  const { world, user } = call;
  const { action, ids: desktopIds } = bodyOf(call, z.object({ action: z.string(), ids }));
  for (const id of desktopIds) ownedDesktop(world, user, id);
  world.timers.after(randomUUID(), world.delays.update, () => {
    const desktops = desktopIds.flatMap((id) => world.desktops.get(id) ?? []);
    if (action === "shutting_down" || action === "stopping") {
      for (const desktop of desktops.filter(isRunning)) stopDesktop(world, desktop, { force: action === "stopping" });
    }
    // The entries have no name, and go to the trash of the caller, not to the owners'.
    while (action === "delete" && desktops.length > 0) {
      const entry = { name: "", kind: "bulk", userId: user.id } as const;
      deleteOrTrash(world, entry, { desktops: desktops.splice(0, DESKTOPS_PER_ENTRY) }, false);
    }
  });
}

type Give = (call: RouteContext, id: string, userId: string) => void;

const GIVE = {
  desktop: (call, id, to) => giveDesktop(call.world, ownedDesktop(call.world, call.user, id), managedUser(call, to)),
  template: (call, id, to) => giveTemplate(call.world, ownedTemplate(call.world, call.user, id), managedUser(call, to)),
  media: (call, id, to) => giveMedia(call.world, ownedMedia(call.world, call.user, id), managedUser(call, to)),
  deployment: (call, id, to) =>
    giveDeployment(call.world, ownedDeployment(call.world, call.user, id, OWNER_ONLY), managedUser(call, to)),
} satisfies Record<string, Give>;

export const v3CategoryRoutes: ApiRoute[] = [
  forManager("POST /admin/table/:table", listTable),
  forManager("GET /admin/storage/ready", listDisks),
  forManager("GET /admin/media", listMedia),
  forManager("GET /recycle_bin/item_count", listTrash),
  forManager("POST /admin/multiple_actions", actOnMany),
  ...Object.entries(GIVE).map(([kind, give]) =>
    forManager(`PUT /${kind}/owner/:id/:user`, (call, id, userId) => {
      give(call, id, userId);
      return kind === "deployment" ? {} : null;
    }),
  ),
];

export const v4CategoryRoutes: ApiRoute[] = [
  forManager("POST /admin/items/table/:table", listTable),
  forManager("GET /admin/items/storage/by-status/ready", listDisks),
  forManager("GET /admin/items/media", listMedia),
  forManager("GET /items/recycle-bin/admin-entries", listTrash),
  forManager("POST /admin/items/multiple_actions", withoutContent(actOnMany)),
  ...Object.entries(GIVE).map(([kind, give]) =>
    forManager(`PUT ${kind === "media" ? "/admin" : ""}/item/${kind}/:id/change-owner/:user`, (call, id, userId) => {
      give(call, id, userId);
      return { id };
    }),
  ),
];
