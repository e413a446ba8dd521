import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { isOff, isRunning, isStarting, isStopping } from "../../../common/states";

/**
 * - `running`: running, with or without an address;
 * - `address`: running, with the address that the bastion connects to, if its networks give one;
 * - `stopped`: off, after a stop;
 * - `settled`: running or off, with no work under way.
 */
export type WaitCondition = "running" | "address" | "stopped" | "settled";

export function hasReached(desktop: Desktop, condition: WaitCondition): boolean {
  if (condition === "running") return isRunning(desktop);
  if (condition === "address") return desktop.state === "Started";
  if (condition === "stopped") return isOff(desktop);
  return isRunning(desktop) || isOff(desktop);
}

/** The error for a state from which the condition can no longer be reached. */
export function terminalError(desktop: Desktop, condition: WaitCondition): IsardError | undefined {
  if (condition === "stopped" || condition === "settled") return undefined;
  if (desktop.state === "Failed") return failedError(desktop);
  if (desktop.state === "Stopped") return new IsardError("desktop-stopped-meanwhile", { name: desktop.name });
  return undefined;
}

export function failedError({ name, stateReason: reason }: Desktop): IsardError {
  return reason
    ? new IsardError("desktop-failed-because", { name, reason })
    : new IsardError("desktop-failed", { name });
}

export function timeoutError({ name, state }: Desktop, seconds: number): IsardError {
  if (state === "WaitingIP") return new IsardError("desktop-no-address", { name, seconds });
  return new IsardError("desktop-timeout", { name, state, seconds });
}

export function busyError({ name, state }: Desktop): IsardError {
  return new IsardError("desktop-busy", { name, state });
}

export function progressMessage(desktop: Desktop): Message {
  const { name, state, queuePosition: position } = desktop;
  if (position !== null) return msg("desktop-queued", { name, position });
  if (isStarting(desktop)) return msg("desktop-starting", { name });
  if (isStopping(desktop)) return msg("desktop-stopping", { name });
  if (state === "WaitingIP") return msg("desktop-awaiting-address", { name });
  if (state === "Creating") return msg("desktop-creating", { name });
  return msg("desktop-awaited", { name, state });
}
