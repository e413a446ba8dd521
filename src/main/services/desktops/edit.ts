import { IsardError, isIsardError } from "../../../common/errors";
import { losesBootIso } from "../../../common/hardware";
import { msg } from "../../../common/messages/message";
import type { Desktop, Hardware, Named, Settings, SettingsChange } from "../../../common/model";
import { isOff } from "../../../common/states";
import { hasRdp, VPN_NETWORK } from "../../../common/viewers";
import { checkApplied } from "../hardware/hardware";
import { selectMedia } from "../hardware/select-media";
import { DRIVES, prepareChange } from "../hardware/validate-edit";
import type { Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { waitUntilUsable } from "./create";
import type { DesktopDeps } from "./deps";
import type { DesktopRef, FoundDesktop } from "./finder";
import { growDisk } from "./grow-disk";
import { inCardOrder } from "./list-and-show";
import type { WaitOptions } from "./state-reader";

const YEAR_MS = 365 * 86_400_000;

/** The id of the video that is no video card. Such a desktop has only its GPU, and only RDP can show it. */
const NO_VIDEO = "none";

export interface EditDesktopInput extends WaitOptions, ConfirmOptions {
  desktop: DesktopRef;
  change: SettingsChange;
  /** The media to have in the drives, in place of `change.hardware`'s. */
  media?: { isos?: readonly Ref[]; floppies?: readonly Ref[] };
  /** The size that the disk should have. */
  diskGiB?: number;
}

export interface EditedDesktop {
  desktop: FoundDesktop;
  settings: Settings;
  /** It is set only if a size was asked for. */
  diskGiB?: number;
}

/** Changes what is given, keeps the rest, and returns what the server then holds. The desktop must be off. */
export async function edit(deps: DesktopDeps, input: EditDesktopInput, ctx: OperationContext): Promise<EditedDesktop> {
  const { api, finder, power } = deps;
  let desktop = await finder.one(input.desktop, { accept: "substring", pickerFilter: isOff }, ctx);
  // A class tells its machines apart by the desktops' names.
  if (desktop.inClass && input.change.name !== undefined) throw new IsardError("class-desktop-rename");
  // An earlier request may be growing the disk to this same size.
  if (input.diskGiB !== undefined && desktop.state === "Maintenance") {
    desktop = await power.waitFor(desktop, "settled", input, ctx);
  }
  const { id, name, state } = desktop;
  if (!isOff(desktop)) throw new IsardError("desktop-not-stopped", { name, state });

  const change = await planChange(deps, desktop, input, ctx);
  // The disk goes first, so that a size that is refused changes nothing else.
  const diskGiB = input.diskGiB === undefined ? undefined : await growDisk(deps, desktop, input.diskGiB, input, ctx);
  if (Object.keys(change).length > 0) {
    ctx.progress?.({ step: msg("desktop-saving", { name }) });
    // A lost reply is no failure here, since reading the settings back tells whether the edit arrived.
    await api.editDesktop(id, change, ctx.signal).catch((error: unknown) => {
      if (!isIsardError(error, "reply-lost")) throw error;
    });
    const edited = await finder.reload(desktop, ctx);
    if (!isOff(edited)) await waitUntilUsable(deps, edited, input, ctx);
  }
  const settings = await api.desktopSettings(id, ctx.signal);
  checkApplied(change, settings);
  reportSideEffects(desktop, input.change, change, settings, ctx);
  return { desktop, settings, diskGiB };
}

/** The change to send, checked against the desktop's other settings. It asks before anything is lost. */
async function planChange(
  deps: DesktopDeps,
  desktop: Desktop,
  input: EditDesktopInput,
  ctx: OperationContext,
): Promise<SettingsChange> {
  const { api, desktops } = deps;
  const listed = await api.desktopSettings(desktop.id, ctx.signal);
  const stored = inCardOrder(listed, desktop);
  const hardware = { ...input.change.hardware, ...(await selectDrives(deps, stored.hardware, input, ctx)) };
  const target = { item: desktop, siblings: () => desktops.list(ctx), settings: async () => stored };
  const change = await prepareChange(api, target, { ...input.change, hardware }, ctx);
  checkViewers(change, stored);

  const { bootOrder, networks, gpus } = stored.hardware;
  const implied: Partial<Hardware> = {};
  if (losesBootIso(bootOrder, change.hardware?.isos)) implied.bootOrder = ["disk"];
  // Server 16 needs the networks with any hardware, and would get them in the order of its settings.
  if (networks.join() !== listed.hardware.networks.join() && Object.keys(change).length > 0)
    implied.networks = networks;
  if (change.hardware?.gpus && change.hardware.gpus.join() !== gpus.join()) {
    await confirmLossOfBookings(deps, desktop, input, ctx);
  }
  return Object.keys(implied).length > 0 ? { ...change, hardware: { ...implied, ...change.hardware } } : change;
}

async function selectDrives(
  { api }: DesktopDeps,
  current: Hardware,
  { media = {} }: EditDesktopInput,
  ctx: OperationContext,
): Promise<Partial<Hardware>> {
  const library = media.isos?.length || media.floppies?.length ? await api.media(ctx.signal) : [];
  const drives: Partial<Hardware> = {};
  for (const [field, kind] of DRIVES) {
    const refs = media[field];
    if (!refs) continue;
    const found = new Map<string, Named>();
    for (const ref of refs) {
      const one = await selectMedia({ library, kind, attached: current[field] }, ref, ctx);
      found.set(one.id, one);
    }
    drives[field] = [...found.values()];
  }
  return drives;
}

/** Refuses viewers that cannot work with the hardware. The server's refusals of them name no next step. */
function checkViewers({ viewers: asked, hardware = {} }: SettingsChange, stored: Settings): void {
  if (!asked && !hardware.videos) return;
  const viewers = asked ?? stored.viewers;
  const { networks = stored.hardware.networks, videos = stored.hardware.videos } = hardware;
  if (viewers.length === 0) throw new IsardError("viewer-needed");
  if (asked && hasRdp({ viewers }) && !networks.includes(VPN_NETWORK)) throw new IsardError("viewer-needs-network");
  if (videos.includes(NO_VIDEO) && viewers.some((kind) => !hasRdp({ viewers: [kind] }))) {
    throw new IsardError("viewer-needs-video");
  }
}

/** Asks before a change of GPU, since the server then deletes the desktop's bookings. */
async function confirmLossOfBookings(
  { api }: DesktopDeps,
  { id, name, needsBooking }: Desktop,
  options: ConfirmOptions,
  ctx: OperationContext,
): Promise<void> {
  if (!needsBooking) return;
  const bookings = await api.bookings(new Date(), new Date(Date.now() + YEAR_MS), ctx.signal);
  const count = bookings.filter(({ itemId }) => itemId === id).length;
  if (count === 0) return;
  const details = [msg("gpu-change-cancels-bookings", { count })];
  await confirmDestructive({ question: msg("gpu-change-question", { name }), details }, options, ctx);
}

function reportSideEffects(
  before: Desktop,
  asked: SettingsChange,
  sent: SettingsChange,
  after: Settings,
  { prompter }: OperationContext,
): void {
  const { name, hardware, credentials } = after;
  const notices = [
    sent.hardware?.networks && !sent.viewers && hasRdp(before) && !hasRdp(after) && msg("edit-removed-rdp", { name }),
    sent.hardware?.bootOrder && !asked.hardware?.bootOrder && msg("edit-boots-from-disk", { name }),
    sent.hardware?.bootOrder?.join() === "iso" && hardware.isos.length === 0 && msg("edit-boots-without-iso", { name }),
    sent.viewers && hasRdp(after) && !credentials.username && msg("edit-rdp-without-account", { name }),
  ];
  for (const notice of notices) if (notice) prompter?.notify(notice);
}
