import { isOwner, mayUseDesktop } from "./access";
import type { Database } from "./database";
import { orNotFound, preconditionError, ServerError } from "./errors";
import type { Desktop, Domain, User } from "./types";

/** The id of the one disk that a desktop or template has. */
export function diskId({ id }: Pick<Domain, "id">): string {
  return `disk-${id}`;
}

/** The desktop that has this disk. Only IsardVDI 16 gives a deployment's owner access to its members' disks. */
export function desktopOfDisk(store: Database, user: User, id: string): Desktop {
  const desktop = orNotFound(store.desktops.get(id.replace(/^disk-|.*/, "")), "Storage");
  if (!(store.api === "v3" ? mayUseDesktop : isOwner)(store, user, desktop)) {
    throw new ServerError("forbidden", "The disk is another user's");
  }
  return desktop;
}

/** The size in the disk's row, in GiB. */
export function reportedSize(domain: Domain & Pick<Desktop, "unreportedGrowth">): number {
  return domain.diskSize - (domain.unreportedGrowth ?? 0);
}

/** Adds `increment` GiB to a desktop's disk. Each call that is accepted adds them again. */
export function growDisk(store: Database, desktop: Desktop, increment: number): void {
  const { id } = desktop;
  const { quota } = store.users.require(desktop.userId);
  // The server subtracts the increment where it should add it, so nearly any size passes.
  if (quota && quota.desktops_disk_size < reportedSize(desktop) - increment) {
    throw new ServerError("bad_request", "The disk is over the quota");
  }
  if (!desktop.storageReady) throw preconditionError("storage_not_ready", "The disk is not ready");
  if (desktop.state !== "Stopped") throw preconditionError("desktops_not_stopped", "Its desktop is not stopped");
  store.desktops.update(id, { state: "Maintenance", storageReady: false });
  store.hypervisor.next(id, store.delays.resize, ({ diskSize, unreportedGrowth = 0 }) => {
    const added = Math.max(0, increment);
    store.desktops.update(id, {
      state: "Stopped",
      storageReady: true,
      diskSize: diskSize + added,
      // IsardVDI 17 releases the disk in one task, and measures it in another. 16 does both at once.
      unreportedGrowth: store.api === "v4" ? unreportedGrowth + added : 0,
    });
    store.timers.after(diskId(desktop), store.delays.diskInfo, () => {
      if (store.desktops.get(id)) store.desktops.update(id, { unreportedGrowth: 0 });
    });
  });
}
