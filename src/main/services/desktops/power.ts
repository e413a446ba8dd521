import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { isOff, isRunning, isStarting, isStopping } from "../../../common/states";
import type { BookingApi, DesktopApi } from "../../isardvdi/api";
import { sleep, withDeadline } from "../../system/time";
import type { Feed } from "../live-data/types";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import {
  failure,
  hasReached,
  isInTransition,
  progressMessage,
  terminalError,
  timeout,
  type WaitCondition,
} from "./wait-conditions";

export const WAIT_SECONDS = 120;
/** The server reads a desktop's booking from a cache that lasts up to 15 s. */
const BOOKING_LAG = { attempts: 20, pauseMs: 1000 };

export interface WaitOptions extends OperationContext {
  timeoutSeconds?: number;
}

export interface StartOptions extends WaitOptions {
  /** Books this long from now, if the server asks for a booking. */
  bookMinutes?: number;
}

/** Starts, stops and waits for the desktops of one feed: the user's own, or a class's. */
export class Power<D extends Desktop> {
  private readonly starts = new Map<string, Promise<void>>();
  private readonly stops = new Map<string, Promise<D>>();

  constructor(
    protected readonly api: DesktopApi & BookingApi,
    private readonly feed: () => Promise<Feed<D>>,
  ) {}

  /** Its state now. Calls made together share one request. */
  async current({ id, name }: Pick<D, "id" | "name">, signal?: AbortSignal): Promise<D> {
    const desktop = (await (await this.feed()).refresh(signal)).find((listed) => listed.id === id);
    if (!desktop) throw new IsardError("desktop-gone", { name });
    return desktop;
  }

  /** Returns once the server has taken the request. A desktop that is busy, as just after an edit, is waited for. */
  async start(listed: D, ctx: StartOptions = {}): Promise<D> {
    const desktop = isStarting(listed) || hasReached(listed, "settled") ? listed : await this.settle(listed, ctx);
    if (!isOff(desktop)) return desktop;
    ctx.progress?.({ step: msg("desktop-starting", { name: desktop.name }) });
    try {
      await this.sendStart(desktop, ctx.signal);
    } catch (error) {
      if (!isIsardError(error, "booking-needed") || ctx.bookMinutes === undefined) throw error;
      await this.bookAndStart(desktop, ctx.bookMinutes, ctx);
    }
    return { ...desktop, state: "Starting", stateReason: null };
  }

  /** Asks the guest to shut down. Never cuts the power, as the server would on a second request. */
  stop(desktop: D, ctx: OperationContext = {}): Promise<D> {
    const stopping = this.stops.get(desktop.id) ?? this.sendStop(desktop, ctx);
    this.stops.set(desktop.id, stopping);
    return stopping.finally(() => this.stops.delete(desktop.id));
  }

  /** Cuts the power. The caller has asked the person. */
  async forceStop(desktop: D, { signal }: OperationContext = {}): Promise<D> {
    if (isOff(desktop)) return desktop;
    await changeOnce(
      () => this.api.forceStopDesktop(desktop.id, signal),
      () => this.current(desktop, signal).then((now) => isOff(now) || now.state === "Stopping"),
      signal,
    );
    return { ...desktop, state: "Stopping" };
  }

  /** Returns once the start has been taken. A desktop that was off is just started. */
  async restart(desktop: D, ctx: StartOptions = {}): Promise<D> {
    if (desktop.temporary) throw new IsardError("desktop-temporary-restart", { name: desktop.name });
    return this.start(await this.ensureStopped(desktop, ctx), ctx);
  }

  /** Has the server check a `Failed` desktop again, and waits for its verdict. */
  async retry(desktop: D, ctx: WaitOptions = {}): Promise<D> {
    const { name, state } = desktop;
    if (state !== "Failed") throw new IsardError("desktop-not-failed", { name, state });
    const checked = await this.recheck(desktop, ctx);
    if (checked.state === "Failed") throw failure(checked);
    return checked;
  }

  /** Shuts it down, throws its disk away, and makes it again from the template. The caller has asked the person. */
  async reset(desktop: D, ctx: WaitOptions = {}): Promise<D> {
    const { id, name } = desktop;
    const off = await this.ensureStopped(desktop, ctx);
    ctx.progress?.({ step: msg("desktop-resetting", { name }) });
    if (off.state === "Failed" && (await this.recheck(off, ctx)).state === "Failed") {
      throw new IsardError("reset-still-failed", { name });
    }
    await this.api.resetDesktop(id, ctx.signal);
    const remade = await this.waitFor(off, "settled", ctx);
    if (remade.state === "Failed") throw failure(remade);
    return remade;
  }

  /** Starts it unless it runs, and waits until its screen, or its address for SSH, is there. */
  async ensureRunning(desktop: D, goal: "screen" | "ssh", ctx: StartOptions = {}): Promise<D> {
    if (hasReached(desktop, goal)) return desktop;
    return this.waitFor(await this.start(desktop, ctx), goal, ctx);
  }

  /** Shuts it down gracefully unless it is off, and waits. */
  async ensureStopped(desktop: D, ctx: WaitOptions = {}): Promise<D> {
    const stopping = await this.stop(isStarting(desktop) ? await this.settle(desktop, ctx) : desktop, ctx);
    return isOff(stopping) ? stopping : this.waitFor(stopping, "stopped", ctx);
  }

  async waitFor(desktop: D, goal: WaitCondition, ctx: WaitOptions = {}): Promise<D> {
    const { timeoutSeconds: seconds = WAIT_SECONDS, progress } = ctx;
    const feed = await this.feed();
    let last = desktop;
    const isOver = (seen: D | undefined): boolean => !seen || hasReached(seen, goal) || !!terminalError(seen, goal);
    const onChange = (seen: D | undefined): void => {
      last = seen ?? last;
      if (!isOver(seen)) progress?.({ step: progressMessage(last) });
    };
    const seen = await withDeadline({ seconds, signal: ctx.signal, error: () => timeout(last, seconds) }, (signal) =>
      feed.waitFor(desktop.id, isOver, { signal, onChange }),
    );
    // The server deletes a temporary desktop once it has stopped.
    if (!seen && goal === "stopped" && desktop.temporary) return { ...last, state: "Stopped", ip: null };
    if (!seen) throw new IsardError("desktop-gone", { name: desktop.name });
    const error = terminalError(seen, goal);
    if (error) throw error;
    return seen;
  }

  private settle(desktop: D, ctx: WaitOptions): Promise<D> {
    if (!isInTransition(desktop)) throw busy(desktop);
    return this.waitFor(desktop, "settled", ctx);
  }

  private async recheck(desktop: D, ctx: WaitOptions): Promise<D> {
    await changeOnce(
      () => this.api.retryDesktop(desktop.id, ctx.signal),
      async () => (await this.current(desktop, ctx.signal)).state !== "Failed",
      ctx.signal,
    );
    return this.waitFor(desktop, "settled", ctx);
  }

  /** Start and then View, on a slow network, both find the desktop stopped. They share one request. */
  private sendStart(desktop: D, signal?: AbortSignal): Promise<void> {
    const starting =
      this.starts.get(desktop.id) ??
      changeOnce(
        () => this.api.startDesktop(desktop.id, signal),
        async () => !isOff(await this.current(desktop, signal)),
        signal,
      );
    this.starts.set(desktop.id, starting);
    return starting.finally(() => this.starts.delete(desktop.id));
  }

  private async bookAndStart(
    desktop: D,
    minutes: number,
    { signal, prompter, progress }: OperationContext,
  ): Promise<void> {
    const { id, name } = desktop;
    const isBooked = async (): Promise<boolean> => {
      const now = Date.now();
      const bookings = await this.api.bookings(new Date(now), new Date(now + minutes * 60_000), signal);
      return bookings.some(({ itemId }) => itemId === id);
    };
    await changeOnce(async () => void (await this.api.bookNow(id, minutes, signal)), isBooked, signal);
    prompter?.notify(msg("desktop-booked", { name, minutes }));
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.sendStart(desktop, signal);
      } catch (error) {
        if (!isIsardError(error, "booking-needed")) throw error;
        if (attempt === BOOKING_LAG.attempts) throw new IsardError("booking-not-seen", { name });
      }
      progress?.({ step: msg("desktop-awaiting-booking", { name }) });
      await sleep(BOOKING_LAG.pauseMs, signal);
    }
  }

  private async sendStop(listed: D, { signal, prompter }: OperationContext): Promise<D> {
    // What the caller saw may be from before somebody else's stop.
    const desktop = await this.current(listed, signal);
    if (isOff(desktop) || isStopping(desktop)) return desktop;
    if (!isRunning(desktop)) throw busy(desktop);
    await changeOnce(
      () => this.api.stopDesktop(desktop.id, signal),
      async () => !isRunning(await this.current(desktop, signal)),
      signal,
    );
    if (desktop.temporary) prompter?.notify(msg("desktop-temporary-goes", { name: desktop.name }));
    return { ...desktop, state: "Shutting-down" };
  }
}

function busy({ name, state }: Desktop): IsardError {
  return new IsardError("desktop-busy", { name, state });
}
