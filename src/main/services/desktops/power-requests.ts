import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { isOff, isRunning, isStarting, isStopping } from "../../../common/states";
import type { DesktopApi } from "../../isardvdi/api";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import type { StateReader } from "./state-reader";
import { busyError } from "./wait-conditions";

type PowerState = "on" | "off";

/**
 * Sends the start and stop requests of one account. The requests for a desktop go one at a time, and a stop reads the
 * state first, because the server takes a second stop as a forced power-off.
 */
export class PowerRequests {
  private readonly queues = new Map<string, Promise<unknown>>();
  /** The desktops that have been sent a request. The list that an action read for one may be older than that request. */
  private readonly requested = new Set<string>();
  private readonly wanted = new Map<string, PowerState>();

  constructor(
    private readonly api: DesktopApi,
    private readonly states: StateReader,
  ) {}

  /** Records what the user last asked of these desktops. An opposite request that is still queued is then dropped. */
  setWanted(desktops: readonly Desktop[], state: PowerState): void {
    for (const { id } of desktops) this.wanted.set(id, state);
  }

  isWanted({ id }: Desktop, state: PowerState): boolean {
    return this.wanted.get(id) === state;
  }

  /** Throws if a later action has asked for the opposite. */
  checkWanted({ id, name }: Desktop, state: PowerState): void {
    if (this.wanted.get(id) !== state) throw new IsardError("desktop-superseded", { name });
  }

  /** Starts a desktop that is off. Any other is returned as it is. */
  start<D extends Desktop>(listed: D, { signal, progress }: OperationContext): Promise<D> {
    return this.enqueue(listed, async () => {
      const desktop = this.requested.has(listed.id) ? await this.states.current(listed, signal) : listed;
      if (!isOff(desktop)) return desktop;
      this.checkWanted(desktop, "on");
      progress?.({ step: msg("desktop-starting", { name: desktop.name }) });
      this.requested.add(desktop.id);
      await changeOnce(
        () => this.api.startDesktop(desktop.id, signal),
        async () => !isOff(await this.states.current(desktop, signal)),
        signal,
      );
      return { ...desktop, state: "Starting", stateReason: null };
    });
  }

  /**
   * Asks the guest to shut down, or with `force` cuts the power. A desktop that is still starting is returned as it is,
   * since the server cannot stop it yet.
   */
  stop<D extends Desktop>(
    listed: D,
    { force }: { force?: boolean },
    { signal, prompter }: OperationContext,
  ): Promise<D> {
    return this.enqueue(listed, async () => {
      const desktop = await this.states.current(listed, signal);
      const isDone = (now: D): boolean => isOff(now) || (force ? now.state === "Stopping" : isStopping(now));
      if (isDone(desktop) || isStarting(desktop)) return desktop;
      if (!force && !isRunning(desktop)) throw busyError(desktop);
      this.requested.add(desktop.id);
      await changeOnce(
        () => (force ? this.api.forceStopDesktop(desktop.id, signal) : this.api.stopDesktop(desktop.id, signal)),
        async () => isDone(await this.states.current(desktop, signal)),
        signal,
      );
      if (desktop.temporary && !force) prompter?.notify(msg("desktop-temporary-deleted-soon", { name: desktop.name }));
      return { ...desktop, state: force ? "Stopping" : "Shutting-down" };
    });
  }

  private async enqueue<T>({ id }: Desktop, request: () => Promise<T>): Promise<T> {
    const result = Promise.allSettled([this.queues.get(id)]).then(request);
    this.queues.set(id, result);
    try {
      return await result;
    } finally {
      if (this.queues.get(id) === result) this.queues.delete(id);
    }
  }
}
