import pLimit from "p-limit";
import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import type { Outcome } from "../../../common/outcomes";
import { isInTransition, isOff, isRunning, isStarting } from "../../../common/states";
import type { BookingApi, DesktopApi, UserApi } from "../../isardvdi/api";
import { startWithinQuota } from "../hardware/start-within-quota";
import type { Watcher } from "../live-data/types";
import type { OperationContext } from "../operations/operation-context";
import { DEFAULT_LIMIT, runOnMany } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import { bookAndStart } from "./book-and-start";
import { PowerRequests } from "./power-requests";
import { StartOrder } from "./start-order";
import { StateReader, WAIT_SECONDS, type WaitOptions } from "./state-reader";
import { busyError, failedError, hasReached, type WaitCondition } from "./wait-conditions";

/** How long a running desktop is given to report its address, which some guests never do. */
const ADDRESS_GRACE_SECONDS = 10;

export interface StartOptions extends WaitOptions {
  /** Books the GPU for this long from now, if the server asks for a booking. */
  bookMinutes?: number;
}

export interface StartManyOptions extends StartOptions {
  /** `address` waits until it runs, and then up to 10 s for its address. Left out, only the request is awaited. */
  waitFor?: "running" | "address";
}

export interface StopManyOptions extends WaitOptions {
  wait?: boolean;
  /** Cuts the power. The caller has asked the user. */
  force?: boolean;
}

/** Starts, stops and resets desktops, the user's own and students' alike. An account has one, which all actions share. */
export class Power {
  private readonly states: StateReader;
  private readonly requests: PowerRequests;

  constructor(
    private readonly api: DesktopApi & BookingApi & UserApi,
    watcher: Watcher,
  ) {
    this.states = new StateReader(watcher);
    this.requests = new PowerRequests(api, this.states);
  }

  /** Starts each student's first desktop before their others. With `restart`, each desktop that is on is shut down first. */
  startMany<D extends Desktop>(
    desktops: readonly D[],
    options: StartManyOptions & { restart?: boolean },
    ctx: OperationContext,
  ): Promise<Outcome<D, D>[]> {
    this.requests.setWanted(desktops, "on");
    const { timeoutSeconds } = options;
    const order = new StartOrder();
    const untilRunning = (first: D): Promise<D> =>
      this.waitUntilStarted(first, { timeoutSeconds }, { signal: ctx.signal });
    // Only the requests count against the limit, so that a desktop that waits for its turn holds up no other student.
    const limit = pLimit(DEFAULT_LIMIT);
    const run = async (listed: D, each: OperationContext): Promise<D> => {
      if (options.restart && listed.temporary) throw new IsardError("desktop-temporary-restart", { name: listed.name });
      const request = async (): Promise<D> => {
        ctx.signal?.throwIfAborted();
        return this.requestStart(
          options.restart ? await this.stopAndWait(listed, options, each) : listed,
          options,
          each,
        );
      };
      return order.start(listed, () => limit(request), untilRunning);
    };
    const wait = async (desktop: D, each: OperationContext): Promise<D> =>
      options.waitFor ? this.waitUntilStarted(desktop, options, each) : desktop;
    return runOnMany(desktops, { run, wait, limit: Number.POSITIVE_INFINITY }, ctx);
  }

  /** A desktop that is still starting is waited for, then stopped. */
  stopMany<D extends Desktop>(
    desktops: readonly D[],
    options: StopManyOptions,
    ctx: OperationContext,
  ): Promise<Outcome<D, D>[]> {
    this.requests.setWanted(desktops, "off");
    const run = async (desktop: D, each: OperationContext): Promise<D> => {
      this.requests.checkWanted(desktop, "off");
      return this.requests.stop(desktop, options, each);
    };
    const wait = async (requested: D, each: OperationContext): Promise<D> => {
      const desktop = isStarting(requested)
        ? await run(await this.waitToStop(requested, options, each), each)
        : requested;
      return options.wait && !isOff(desktop) ? this.waitFor(desktop, "stopped", options, each) : desktop;
    };
    return runOnMany(desktops, { run, wait }, ctx);
  }

  /** Waits until desktops whose start the server has taken are running. */
  waitUntilRunning<D extends Desktop>(desktops: readonly D[], ctx: OperationContext): Promise<Outcome<D, D>[]> {
    const wait = (desktop: D, each: OperationContext): Promise<D> => this.waitUntilStarted(desktop, {}, each);
    return runOnMany(desktops, { run: async (desktop) => desktop, wait }, ctx);
  }

  /** Starts one desktop, and returns once the server has taken the request. */
  start<D extends Desktop>(desktop: D, options: StartOptions, ctx: OperationContext): Promise<D> {
    this.requests.setWanted([desktop], "on");
    return this.requestStart(desktop, options, ctx);
  }

  /** Starts a desktop unless it runs, and waits until it runs or also has its address. */
  async ensureRunning<D extends Desktop>(
    desktop: D,
    condition: "running" | "address",
    options: StartOptions,
    ctx: OperationContext,
  ): Promise<D> {
    if (hasReached(desktop, condition)) return desktop;
    return this.waitFor(await this.start(desktop, options, ctx), condition, options, ctx);
  }

  /** Shuts a desktop down unless it is off, and waits. */
  ensureStopped<D extends Desktop>(desktop: D, options: WaitOptions, ctx: OperationContext): Promise<D> {
    this.requests.setWanted([desktop], "off");
    return this.stopAndWait(desktop, options, ctx);
  }

  waitFor<D extends Desktop>(
    desktop: D,
    condition: WaitCondition,
    options: WaitOptions,
    ctx: OperationContext,
  ): Promise<D> {
    return this.states.waitFor(desktop, condition, options, ctx);
  }

  /** Whether the last thing that this program asked of the desktop was to stop. */
  wasAskedToStop(desktop: Desktop): boolean {
    return this.requests.isWanted(desktop, "off");
  }

  /** Has the server check a `Failed` desktop again. It may still be `Failed` afterwards. */
  async recheck<D extends Desktop>(desktop: D, options: WaitOptions, ctx: OperationContext): Promise<D> {
    await changeOnce(
      () => this.api.retryDesktop(desktop.id, ctx.signal),
      async () => (await this.states.current(desktop, ctx.signal)).state !== "Failed",
      ctx.signal,
    );
    return this.waitFor(desktop, "settled", options, ctx);
  }

  /** Shuts a desktop down, deletes its disk, and makes it again from the template. The caller has asked the user. */
  async reset<D extends Desktop>(desktop: D, options: WaitOptions, ctx: OperationContext): Promise<D> {
    const { id, name } = desktop;
    const off = await this.ensureStopped(desktop, options, ctx);
    ctx.progress?.({ step: msg("desktop-resetting", { name }) });
    if (off.state === "Failed" && (await this.recheck(off, options, ctx)).state === "Failed") {
      throw new IsardError("reset-still-failed", { name });
    }
    await this.api.resetDesktop(id, ctx.signal);
    const remade = await this.waitFor(off, "settled", options, ctx);
    if (remade.state === "Failed") throw failedError(remade);
    return remade;
  }

  /** A desktop that is busy, as just after an edit or a stop, is waited for first. */
  private async requestStart<D extends Desktop>(listed: D, options: StartOptions, ctx: OperationContext): Promise<D> {
    let desktop = listed;
    const start = async (): Promise<void> => {
      desktop = await this.requests.start(desktop, ctx);
    };
    for (;;) {
      await startWithinQuota(this.api, { desktop, start }, ctx).catch((error: unknown) => {
        if (!isIsardError(error, "booking-needed") || options.bookMinutes === undefined) throw error;
        return bookAndStart(this.api, { desktop, minutes: options.bookMinutes, start }, ctx);
      });
      if (isStarting(desktop) || isRunning(desktop)) return desktop;
      this.requests.checkWanted(desktop, "on");
      desktop = await this.settle(desktop, options, ctx);
    }
  }

  private async waitUntilStarted<D extends Desktop>(
    desktop: D,
    options: StartManyOptions,
    ctx: OperationContext,
  ): Promise<D> {
    const began = Date.now();
    const running = isRunning(desktop)
      ? desktop
      : await this.waitFor(desktop, "running", options, ctx).catch((error: unknown) => {
          this.requests.checkWanted(desktop, "on");
          throw error;
        });
    const secondsLeft = (options.timeoutSeconds ?? WAIT_SECONDS) - (Date.now() - began) / 1000;
    if (options.waitFor !== "address" || hasReached(running, "address") || secondsLeft <= 0) return running;
    const timeoutSeconds = Math.min(secondsLeft, ADDRESS_GRACE_SECONDS);
    return this.waitFor(running, "address", { timeoutSeconds }, ctx).catch((error: unknown) => {
      if (!isIsardError(error, "desktop-no-address")) throw error;
      return running;
    });
  }

  private async stopAndWait<D extends Desktop>(listed: D, options: WaitOptions, ctx: OperationContext): Promise<D> {
    let desktop = await this.requests.stop(listed, {}, ctx);
    if (isStarting(desktop)) desktop = await this.requests.stop(await this.waitToStop(desktop, options, ctx), {}, ctx);
    return isOff(desktop) ? desktop : this.waitFor(desktop, "stopped", options, ctx);
  }

  /** Waits for a starting desktop, which the server cannot stop yet. A timeout says that no stop was sent. */
  private waitToStop<D extends Desktop>(desktop: D, options: WaitOptions, ctx: OperationContext): Promise<D> {
    return this.settle(desktop, options, ctx).catch((error: unknown) => {
      throw isIsardError(error, "desktop-timeout")
        ? new IsardError("desktop-still-starting", { name: desktop.name })
        : error;
    });
  }

  private settle<D extends Desktop>(desktop: D, options: WaitOptions, ctx: OperationContext): Promise<D> {
    if (!isInTransition(desktop)) throw busyError(desktop);
    return this.waitFor(desktop, "settled", options, ctx);
  }
}
