import { deploymentOf } from "./access";
import { checkQuotaToStart } from "./quotas";
import { unmet } from "./refusal";
import { isAtRest } from "./states";
import type { Store } from "./store";
import { addProfileKeys } from "./targets";
import { applyTimeLimit } from "./time-limit";
import type { Desktop, User } from "./types";

const ON_ITS_WAY_UP = ["Started", "Starting", "StartingPaused", "CreatingAndStarting"];

/** Starts a desktop, and returns its new state. */
export function startDesktop(store: Store, user: User, desktop: Desktop): string {
  const { id, state } = desktop;
  checkQuotaToStart(store, user, desktop);
  if (!store.settings.hypervisorOnline) {
    throw unmet(
      store.api === "v3" ? "hypervisors_not_available" : "no_storage_pool_available",
      "No hypervisor is online",
    );
  }
  const mustBook = desktop.hardware.gpus.length > 0 && (user.role === "user" || user.role === "advanced");
  if (mustBook && !store.cachedDesktops.get(id).bookingId)
    throw unmet("desktop_not_booked", "The desktop is not booked");
  if (ON_ITS_WAY_UP.includes(state)) return state;
  if (!isAtRest(desktop)) throw unmet("unable_to_start_desktop_from", `Desktop can't be started from ${state}`);
  if (!desktop.storageReady) throw unmet("desktop_storage_not_ready", "The desktop's disk is not ready");
  powerOn(store, user, desktop);
  applyTimeLimit(store, id);
  return "Starting";
}

export function powerOn(store: Store, starter: User, desktop: Desktop): void {
  store.hypervisor.start(desktop.id);
  if (store.api === "v3") return;
  const deployment = deploymentOf(store, desktop);
  addProfileKeys(store, desktop, [starter.id, ...(deployment ? [deployment.userId, ...deployment.coOwnerIds] : [])]);
}

/** Stops a desktop, and returns its new state. A second stop cuts the power. */
export function stopDesktop(store: Store, desktop: Desktop, { force = false } = {}): string {
  const { id, state } = desktop;
  if (isAtRest(desktop) || state === "Stopping") return state;
  if (state === "Started" && !force) store.hypervisor.shutDown(id);
  else if (isRunning(desktop)) store.hypervisor.cutPower(id);
  else if (state === "Paused") store.hypervisor.halt(id);
  else throw unmet("unable_to_stop_desktop_from", `Desktop ${id} can't be stopped from ${state}`);
  return store.desktops.require(id).state;
}

export function isRunning({ state }: Desktop): boolean {
  return state === "Started" || state === "Shutting-down";
}

export function retryDesktop(store: Store, { id, state }: Desktop): string {
  if (state === "Failed") store.hypervisor.verify(id);
  return store.desktops.require(id).state;
}
