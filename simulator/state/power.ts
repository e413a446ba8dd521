import { deploymentOf } from "./access";
import type { Database } from "./database";
import { preconditionError } from "./errors";
import { checkQuotaToStart } from "./quotas";
import { isSettled } from "./states";
import { addProfileKeys, applyDeploymentBastion } from "./targets";
import { applyTimeLimit } from "./time-limit";
import type { Desktop, User } from "./types";

const STARTING_STATES = ["Started", "Starting", "StartingPaused", "CreatingAndStarting"];

/** Starts a desktop, and returns its new state. */
export function startDesktop(store: Database, user: User, desktop: Desktop): string {
  const { id, state } = desktop;
  checkQuotaToStart(store, user, desktop);
  if (!store.settings.hypervisorOnline) {
    throw preconditionError(
      store.api === "v3" ? "hypervisors_not_available" : "no_storage_pool_available",
      "No hypervisor is online",
    );
  }
  const mustBook = desktop.hardware.gpus.length > 0 && (user.role === "user" || user.role === "advanced");
  if (mustBook && !store.cachedDesktops.get(id).bookingId)
    throw preconditionError("desktop_not_booked", "The desktop is not booked");
  if (STARTING_STATES.includes(state)) return state;
  if (!isSettled(desktop))
    throw preconditionError("unable_to_start_desktop_from", `Desktop can't be started from ${state}`);
  if (!desktop.storageReady) throw preconditionError("desktop_storage_not_ready", "The desktop's disk is not ready");
  powerOn(store, user, desktop);
  applyTimeLimit(store, id);
  return "Starting";
}

export function powerOn(store: Database, starter: User, desktop: Desktop): void {
  store.hypervisor.start(desktop.id);
  if (store.api === "v3") return;
  const deployment = deploymentOf(store, desktop);
  if (deployment?.bastion) applyDeploymentBastion(store, desktop, deployment.bastion);
  addProfileKeys(store, desktop, [starter.id, ...(deployment ? [deployment.userId, ...deployment.coOwnerIds] : [])]);
}

/** Stops a desktop, and returns its new state. A second stop cuts the power. */
export function stopDesktop(store: Database, desktop: Desktop, { force = false } = {}): string {
  const { id, state } = desktop;
  if (isSettled(desktop) || state === "Stopping") return state;
  if (state === "Started" && !force) store.hypervisor.shutDown(id);
  else if (isRunning(desktop)) store.hypervisor.cutPower(id);
  else if (state === "Paused") store.hypervisor.halt(id);
  else throw preconditionError("unable_to_stop_desktop_from", `Desktop ${id} can't be stopped from ${state}`);
  return store.desktops.require(id).state;
}

export function isRunning({ state }: Desktop): boolean {
  return state === "Started" || state === "Shutting-down";
}

export function retryDesktop(store: Database, { id, state }: Desktop): string {
  if (state === "Failed") store.hypervisor.verify(id);
  return store.desktops.require(id).state;
}
