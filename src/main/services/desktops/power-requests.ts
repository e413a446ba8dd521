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
  private readonly wanted = new Map<string, PowerState>();

  constructor(
    private readonly api: DesktopApi,
    private readonly states: StateReader,
  ) {}

  /** Records what the user last asked of these desktops. An opposite request that is still queued is then dropped. */
  setWanted(desktops: readonly Desktop[], state: PowerState): void {
    for (const { id } of desktops) this.wanted.set(id, state);
  }

  /** Throws if a later action has asked for the opposite. */
  checkWanted({ id, name }: Desktop, state: PowerState): void {
    if (this.wanted.get(id) !== state) throw new IsardError("desktop-superseded", { name });
  }

  start(desktop: Desktop, { signal }: OperationContext): Promise<void> {
    const isOn = async (): Promise<boolean> => !isOff(await this.states.current(desktop, signal));
    return this.enqueue(desktop, async (hasWaited) => {
      if (hasWaited && (await isOn())) return;
      this.checkWanted(desktop, "on");
      await changeOnce(() => this.api.startDesktop(desktop.id, signal), isOn, signal);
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
      await changeOnce(
        () => (force ? this.api.forceStopDesktop(desktop.id, signal) : this.api.stopDesktop(desktop.id, signal)),
        async () => isDone(await this.states.current(desktop, signal)),
        signal,
      );
      if (desktop.temporary && !force) prompter?.notify(msg("desktop-temporary-deleted-soon", { name: desktop.name }));
      return { ...desktop, state: force ? "Stopping" : "Shutting-down" };
    });
  }

  private async enqueue<T>({ id }: Desktop, request: (hasWaited: boolean) => Promise<T>): Promise<T> {
    const before = this.queues.get(id);
    const result = Promise.allSettled([before]).then(() => request(before !== undefined));
    this.queues.set(id, result);
    try {
      return await result;
    } finally {
      if (this.queues.get(id) === result) this.queues.delete(id);
    }
  }
}
