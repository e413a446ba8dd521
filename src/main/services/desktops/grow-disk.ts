import { createHash } from "node:crypto";
import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Disk } from "../../../common/model";
import { can } from "../../../common/permissions";
import { sleep, withDeadline } from "../../system/time";
import { checkDiskSize } from "../hardware/hardware";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import type { DesktopDeps } from "./deps";
import type { FoundDesktop } from "./finder";
import { WAIT_SECONDS, type WaitOptions } from "./state-reader";

const POLL_MS = 300;

/**
 * Grows a desktop's disk to `wantedGiB`, and returns its size. The server takes an increment, so the size is read and
 * the request sent under a lock between processes, and only while the disk has no task.
 */
export async function growDisk(
  deps: DesktopDeps,
  desktop: FoundDesktop,
  wantedGiB: number,
  options: WaitOptions,
  ctx: OperationContext,
): Promise<number> {
  const { api, power, storage } = deps;
  const { id, name } = desktop;
  const request = async (): Promise<Disk> => {
    const { state } = await power.waitFor(desktop, "settled", options, ctx);
    const { id: diskId } = await findDisk(deps, desktop, ctx);
    const disk = await waitForSize(deps, { diskId, name }, options, ctx);
    // The increment is whole, so a disk of 10.5 GiB that was grown to 20 has 20.5.
    const increment = Math.ceil(wantedGiB - disk.sizeGiB);
    if (increment < 0) throw new IsardError("disk-cannot-shrink", { name, size: rounded(disk.sizeGiB) });
    if (increment === 0) return disk;
    if (!can(await api.user(ctx.signal), "grow-disk")) throw new IsardError("disk-teachers-only");
    checkDiskSize(rounded(disk.sizeGiB + increment), await api.allowedHardware(ctx.signal));
    if (state === "Failed") throw new IsardError("disk-desktop-failed", { name });
    if (state !== "Stopped") throw new IsardError("desktop-not-stopped", { name, state });
    ctx.progress?.({ step: msg("disk-growing", { name }) });
    await changeOnce(
      () => api.growDisk(diskId, increment, ctx.signal),
      async () =>
        (await api.hasDiskTask(diskId, ctx.signal)) || (await readDisk(deps, diskId, ctx))?.sizeGiB !== disk.sizeGiB,
      ctx.signal,
    );
    return disk;
  };
  // The id comes from the server, so it is no safe file name.
  const lock = `disk-${createHash("sha256").update(id).digest("hex").slice(0, 16)}`;
  const before = await storage.locked(lock, request, ctx.signal);
  if (before.sizeGiB >= wantedGiB) return rounded(before.sizeGiB);

  const after = await waitForSize(deps, { diskId: before.id, name }, options, ctx);
  const size = rounded(after.sizeGiB);
  if (after.sizeGiB < wantedGiB) throw new IsardError("disk-not-grown", { name, size });
  ctx.prompter?.notify(msg("disk-grown", { name, size }));
  await power.waitFor(desktop, "settled", options, ctx);
  return size;
}

async function findDisk({ api }: DesktopDeps, desktop: FoundDesktop, { signal }: OperationContext): Promise<Disk> {
  const { id, name, inClass } = desktop;
  const [disk, another] = (await api.disks(signal)).filter(({ usedBy }) => usedBy.includes(id));
  if (another) throw new IsardError("disk-several", { name });
  if (disk) return disk;
  // Server 16 would let a teacher grow a student's disk, but does not tell them its size.
  throw inClass ? new IsardError("disk-of-student", { name }) : new IsardError("storage-not-ready");
}

async function readDisk({ api }: DesktopDeps, diskId: string, { signal }: OperationContext): Promise<Disk | undefined> {
  return (await api.disks(signal)).find(({ id }) => id === diskId);
}

/** Waits until a disk is ready and has no task, and returns it with a size that was read after that. */
function waitForSize(
  deps: DesktopDeps,
  { diskId, name }: { diskId: string; name: string },
  { timeoutSeconds: seconds = WAIT_SECONDS }: WaitOptions,
  ctx: OperationContext,
): Promise<Disk> {
  const error = (): Error => new IsardError("disk-timeout", { name, seconds });
  return withDeadline({ seconds, signal: ctx.signal, error }, async (signal) => {
    for (;;) {
      const disk = !(await deps.api.hasDiskTask(diskId, signal)) && (await readDisk(deps, diskId, { signal }));
      if (disk) return disk;
      await sleep(POLL_MS, signal);
    }
  });
}

function rounded(gibibytes: number): number {
  return Number(gibibytes.toFixed(2));
}
