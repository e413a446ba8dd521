import { IsardError } from "../../../common/errors";
import { isoDesktopDefaults, isWindowsIso, mayBootFromIso } from "../../../common/hardware";
import { msg } from "../../../common/messages/message";
import type { AllowedHardware, Desktop, GuestCredentials, Hardware, Named } from "../../../common/model";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import { can } from "../../../common/permissions";
import type { NewDesktopFromMedia } from "../../isardvdi/api";
import { checkDiskSize, checkHardware, defaultHardware } from "../hardware/hardware";
import { pickOsProfile } from "../hardware/os-profile";
import { selectMedia } from "../hardware/select-media";
import { withoutUndefined } from "../hardware/validate-edit";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { sendOnce } from "../operations/send-once";
import { askName, undoIfCancelled, waitUntilUsable } from "./create";
import type { DesktopDeps } from "./deps";
import type { WaitOptions } from "./state-reader";

/** The server's default guest user and password. They are always sent, since server 17 otherwise stores none. */
const DEFAULT_CREDENTIALS: GuestCredentials = { username: "isard", password: "pirineus" };

/** The OS profile of a student's desktop, since server 17 lists them only to teachers. A new server has this one. */
const DEFAULT_OS_PROFILE = "win10Virtio";

type IsoHardware = Partial<Pick<Hardware, "vcpus" | "memoryGiB" | "networks" | "diskBus">>;

export interface CreateFromIsoInput extends WaitOptions {
  iso: Ref;
  /** Left out, the user is asked. */
  name?: string;
  description?: string;
  hardware?: IsoHardware;
  diskGiB?: number;
  /** A cancellation also deletes the new desktop, if the server has already made it. */
  undoOnCancel?: boolean;
}

/** Creates a desktop with an empty disk that boots an ISO, and returns once it can be started. */
export async function createFromIso(
  deps: DesktopDeps,
  input: CreateFromIsoInput,
  ctx: OperationContext,
): Promise<{ desktop: Desktop; iso: Named; diskGiB: number }> {
  const { api, desktops } = deps;
  const { description = "" } = input;
  const name = (input.name ?? (await askName(ctx))).trim();
  checkNaming({ name, description });
  const [existing, allowed, library] = await Promise.all([
    desktops.list(ctx),
    api.allowedHardware(ctx.signal),
    api.media(ctx.signal),
  ]);
  checkNameFree(existing, name);
  const iso = await selectMedia({ library, kind: "iso" }, input.iso, ctx);
  const defaults = isoDesktopDefaults(iso, allowed);
  const { diskGiB = defaults.diskGiB } = input;
  const hardware = checkInstallerHardware(
    { ...defaults, ...withoutUndefined(input.hardware ?? {}), diskGB: diskGiB },
    allowed,
  );
  const osProfileId = await osProfileFor(deps, iso, ctx);
  const request = installerDesktop({ name, description, mediaId: iso.id, osProfileId, hardware }, allowed);

  // A request that may have to be undone is never aborted, since its reply has the new desktop's id.
  const sendCtx = input.undoOnCancel ? { ...ctx, signal: undefined } : ctx;
  ctx.progress?.({ step: msg("desktop-creating", { name }) });
  const id = await sendOnce(
    () => api.createDesktopFromMedia(request, sendCtx.signal),
    async () => findNamed(await desktops.list(sendCtx), name)?.id,
    sendCtx.signal,
  );
  const created = await desktops.get(id, sendCtx);
  try {
    return { desktop: await waitUntilUsable(deps, created, input, ctx), iso, diskGiB };
  } finally {
    if (input.undoOnCancel) await undoIfCancelled(deps, created, ctx);
  }
}

/** Refuses hardware that the user may not give to a desktop that boots an installer. Server 17 checks none of it. */
export function checkInstallerHardware<H extends IsoHardware & { diskGB: number }>(
  hardware: H,
  allowed: AllowedHardware,
): H {
  checkDiskSize(hardware.diskGB, allowed);
  // By default only administrators may boot from an ISO.
  if (!mayBootFromIso(allowed)) throw new IsardError("build-disc-boot-not-allowed");
  return checkHardware(hardware, allowed);
}

/** The request for a desktop that boots an installer, with defaults for what is not given. */
export function installerDesktop(
  desktop: Pick<NewDesktopFromMedia, "name" | "description" | "mediaId" | "osProfileId"> & {
    hardware: IsoHardware & { diskGB: number };
    credentials?: GuestCredentials;
  },
  allowed: AllowedHardware,
): NewDesktopFromMedia {
  return {
    ...desktop,
    hardware: { ...defaultHardware(allowed), ...desktop.hardware, bootOrder: ["iso"] },
    credentials: desktop.credentials ?? DEFAULT_CREDENTIALS,
    viewers: ["file-spice", "browser-vnc"],
  };
}

async function osProfileFor({ api }: DesktopDeps, iso: Named, { signal }: OperationContext): Promise<string> {
  if (!can(await api.user(signal), "list-os-profiles")) return DEFAULT_OS_PROFILE;
  const profiles = await api.osProfiles(signal);
  const windows = isWindowsIso(iso) ? profiles.filter(({ id }) => id.startsWith("win")) : [];
  return pickOsProfile(windows.length > 0 ? windows : profiles, iso.name)?.id ?? DEFAULT_OS_PROFILE;
}
