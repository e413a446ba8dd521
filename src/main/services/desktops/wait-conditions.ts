import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { isOff, isRunning, isStarting, isStopping } from "../../../common/states";

/**
 * - `screen`: running, with or without an address;
 * - `ssh`: running, with the address that the bastion connects to, if its networks give one;
 * - `stopped`: off, after a stop;
 * - `settled`: running or off, with no work under way.
 */
export type WaitCondition = "screen" | "ssh" | "stopped" | "settled";

export function hasReached(desktop: Desktop, goal: WaitCondition): boolean {
  if (goal === "screen") return isRunning(desktop);
  if (goal === "ssh") return desktop.state === "Started";
  if (goal === "stopped") return isOff(desktop);
  return isRunning(desktop) || isOff(desktop);
}

/** The server is at work on it, and will leave it running or off by itself. */
export function isInTransition({ state }: Pick<Desktop, "state">): boolean {
  return /Creat|Starting|Shutting|Stopping|Updating|Verifying|Resetting|Maintenance/.test(state);
}

/** The reason why waiting any longer is pointless, if there is one. */
export function terminalError(desktop: Desktop, goal: WaitCondition): IsardError | undefined {
  if (goal === "stopped" || goal === "settled") return undefined;
  if (desktop.state === "Failed") return failure(desktop);
  if (desktop.state === "Stopped") return new IsardError("desktop-stopped-meanwhile", { name: desktop.name });
  return undefined;
}

export function failure({ name, stateReason: reason }: Desktop): IsardError {
  return reason
    ? new IsardError("desktop-failed-because", { name, reason })
    : new IsardError("desktop-failed", { name });
}

export function timeout({ name, state }: Desktop, seconds: number): IsardError {
  if (state === "WaitingIP") return new IsardError("desktop-no-address", { name, seconds });
  return new IsardError("desktop-timeout", { name, state, seconds });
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
