import { IsardError } from "../../../common/errors";
import type { Desktop } from "../../../common/model";
import { withDeadline } from "../../system/time";
import type { Feed, Watcher } from "../live-data/types";
import type { OperationContext } from "../operations/operation-context";
import { hasReached, progressMessage, terminalError, timeoutError, type WaitCondition } from "./wait-conditions";

export const WAIT_SECONDS = 120;

export interface WaitOptions {
  timeoutSeconds?: number;
}

/**
 * Reads and waits for the state of a desktop, the user's own or a student's. Each result is the desktop that was
 * given, with its new state: it keeps its name, by which a class's desktops are told apart in messages.
 */
export class StateReader {
  constructor(private readonly watcher: Watcher) {}

  /** Reads the state from a list that is requested after this call. Calls made together share one request. */
  async current<D extends Desktop>(desktop: D, signal?: AbortSignal): Promise<D> {
    const listed = (await this.feedOf(desktop).refresh(signal)).find(({ id }) => id === desktop.id);
    if (!listed) throw new IsardError("desktop-gone", { name: desktop.name });
    return withState(desktop, listed);
  }

  async waitFor<D extends Desktop>(
    desktop: D,
    condition: WaitCondition,
    { timeoutSeconds: seconds = WAIT_SECONDS }: WaitOptions,
    ctx: OperationContext,
  ): Promise<D> {
    let last = desktop;
    const isOver = (seen: Desktop | undefined): boolean =>
      !seen || hasReached(seen, condition) || terminalError(seen, condition) !== undefined;
    const onChange = (seen: Desktop | undefined): void => {
      if (seen) last = withState(desktop, seen);
      if (!isOver(seen)) ctx.progress?.({ step: progressMessage(last) });
    };
    const deadline = { seconds, signal: ctx.signal, error: () => timeoutError(last, seconds) };
    const seen = await withDeadline(deadline, (signal) =>
      this.feedOf(desktop).waitFor(desktop.id, isOver, { signal, onChange }),
    );
    // The server deletes a temporary desktop once it has stopped.
    if (!seen && condition === "stopped" && desktop.temporary) return { ...last, state: "Stopped", ip: null };
    if (!seen) throw new IsardError("desktop-gone", { name: desktop.name });
    const reached = withState(desktop, seen);
    const error = terminalError(reached, condition);
    if (error) throw error;
    return reached;
  }

  private feedOf(desktop: Desktop): Feed<Desktop> {
    const deploymentId = "student" in desktop ? desktop.deploymentId : null;
    return deploymentId ? this.watcher.classDesktops(deploymentId) : this.watcher.desktops;
  }
}

function withState<D extends Desktop>(desktop: D, listed: Desktop): D {
  return { ...desktop, ...listed, name: desktop.name, deploymentId: desktop.deploymentId };
}
