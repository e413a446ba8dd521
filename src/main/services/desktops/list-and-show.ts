import { isIsardError } from "../../../common/errors";
import type { Desktop, Settings } from "../../../common/model";
import type { Outcome } from "../../../common/outcomes";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import type { DesktopDeps } from "./deps";
import type { DesktopRef, FoundDesktop } from "./finder";

/** The user's desktops, sorted by name. */
export function list({ desktops }: DesktopDeps, ctx: OperationContext): Promise<Desktop[]> {
  return desktops.list(ctx);
}

export function get({ desktops }: DesktopDeps, input: { desktop: Ref }, ctx: OperationContext): Promise<Desktop> {
  return desktops.one(input.desktop, { accept: "typo" }, ctx);
}

/** A desktop with its hardware and its guest's account. */
export async function show(
  deps: DesktopDeps,
  input: { desktop: DesktopRef },
  ctx: OperationContext,
): Promise<{ desktop: FoundDesktop; settings: Settings }> {
  const desktop = await deps.finder.one(input.desktop, { accept: "typo" }, ctx);
  return { desktop, settings: inCardOrder(await deps.api.desktopSettings(desktop.id, ctx.signal), desktop) };
}

/** Settings with the networks in the order of the desktop's cards. The server moves those that the user may not use. */
export function inCardOrder(settings: Settings, { networks }: Desktop): Settings {
  const isSameSet = [...networks].sort().join() === [...settings.hardware.networks].sort().join();
  return isSameSet ? { ...settings, hardware: { ...settings.hardware, networks } } : settings;
}

/** The size of a desktop's disks in GiB. It is null for a student's, and while the server works on the disk. */
export async function diskSize(
  { api }: DesktopDeps,
  { id }: { id: string },
  { signal }: OperationContext,
): Promise<number | null> {
  const disks = (await api.disks(signal)).filter(({ usedBy }) => usedBy.includes(id));
  return Number(disks.reduce((total, { sizeGiB }) => total + sizeGiB, 0).toFixed(2)) || null;
}

/** The settings of each desktop. Each takes a request, since an edit makes them differ from the template's. */
export async function listSettings(
  { api }: DesktopDeps,
  input: { desktops: readonly Desktop[] },
  ctx: OperationContext,
): Promise<Outcome<Desktop, Settings>[]> {
  const outcomes = await runOnMany(input.desktops, { run: ({ id }) => api.desktopSettings(id, ctx.signal) }, ctx);
  ctx.signal?.throwIfAborted();
  return outcomes;
}

/** The ids of the desktops that are shared at a public address. A user who may not use the bastion has none. */
export function listPublicIds({ api }: DesktopDeps, { signal }: OperationContext): Promise<string[]> {
  return api.publicDesktopIds(signal).catch((error: unknown) => {
    if (isIsardError(error, "bastion-not-allowed")) return [];
    throw error;
  });
}
