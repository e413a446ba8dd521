import { IsardError } from "../../../common/errors";
import { type Phrase, phrase } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { isOff, isRunning, isStarting, isStopping } from "../../../common/states";

/**
 * - `screen`: running, with or without an address;
 * - `ssh`: running, with the address that the bastion connects to, if its networks give one;
 * - `stopped`: off, after a stop;
 * - `settled`: running or off, with no work under way.
 */
export type Goal = "screen" | "ssh" | "stopped" | "settled";

export function hasReached(desktop: Desktop, goal: Goal): boolean {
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
export function obstacle(desktop: Desktop, goal: Goal): IsardError | undefined {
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

export function stepOf(desktop: Desktop): Phrase {
  const { name, state, queuePosition: position } = desktop;
  if (position !== null) return phrase("desktop-queued", { name, position });
  if (isStarting(desktop)) return phrase("desktop-starting", { name });
  if (isStopping(desktop)) return phrase("desktop-stopping", { name });
  if (state === "WaitingIP") return phrase("desktop-awaiting-address", { name });
  if (state === "Creating") return phrase("desktop-creating", { name });
  return phrase("desktop-awaited", { name, state });
}
