import { randomUUID } from "node:crypto";
import { desktopOfDisk, diskId, growDisk, reportedSize } from "../state/disks";
import { BYTES_PER_DISK } from "../state/quotas";
import type { Domain } from "../state/types";
import { InvalidInput } from "./input";
import { type ApiRoute, forAdvanced, forUser, type RouteContext } from "./route";
import type { Json } from "./shapes/common";

const GIB = 2 ** 30;

/** The caller's own disks that are ready. One that is being resized is left out. */
function readyDisks({ world, user }: RouteContext): Json[] {
  const isListed = ({ userId, storageReady }: Domain): boolean => userId === user.id && storageReady;
  return [...world.desktops.filter(isListed), ...world.templates.filter(isListed)].map((domain) => ({
    id: diskId(domain),
    category: user.categoryId,
    domains: [{ id: domain.id, name: domain.name, ...(world.api === "v4" && { status: domain.state }) }],
    user_id: user.id,
    user_name: user.name,
    actual_size: BYTES_PER_DISK,
    virtual_size: reportedSize(domain) * GIB,
    last: domain.accessed,
  }));
}

function increase({ world, user }: RouteContext, id: string, increment: string): Json {
  if (!/^-?\d+$/.test(increment)) {
    throw new InvalidInput([
      { loc: ["path", "increment"], msg: "Not an integer", type: "int_parsing", input: increment },
    ]);
  }
  growDisk(world, desktopOfDisk(world, user, id), Number(increment));
  return { task_id: randomUUID() };
}

export const v3DiskRoutes: ApiRoute[] = [
  forUser("GET /storage/ready", readyDisks),
  forAdvanced("PUT /storage/:id/priority/low/increase/:increment", increase),
];

export const v4DiskRoutes: ApiRoute[] = [
  forUser("GET /items/storage/ready", readyDisks),
  forUser("GET /item/storage/:id", ({ world, user }, id) => {
    const desktop = desktopOfDisk(world, user, id);
    return {
      id,
      type: "qcow2",
      status: desktop.storageReady ? "ready" : "maintenance",
      user_id: desktop.userId,
      has_pending_task: !desktop.storageReady || reportedSize(desktop) !== desktop.diskSize,
      "qemu-img-info": { "virtual-size": reportedSize(desktop) * GIB, "actual-size": BYTES_PER_DISK },
    };
  }),
  forAdvanced("PUT /item/storage/:id/priority/low/increase/:increment", increase),
];
