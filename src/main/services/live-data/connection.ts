import { reasonOf } from "../../../common/errors";
import type { ServerEvent } from "../../isardvdi/events/read-event";
import type { ListenToEvents } from "../../isardvdi/events/socket";
import type { Log } from "../../system/log";
import { sleep } from "../../system/time";
import type { ConnectionStatus } from "./types";

export interface Timings {
  /** How long the socket may take before polling starts beside it. */
  graceMs: number;
  pollMs: number;
  /** The polling interval while a caller waits for a state. */
  waitingPollMs: number;
  /** The first pause before the socket is tried again, or after a failed poll. It doubles. */
  retryMs: number;
  longestRetryMs: number;
  /** The interval at which the computer's sleep is detected, and waits are checked in case an event was lost. */
  heartbeatMs: number;
}

export const DEFAULT_TIMINGS: Timings = {
  graceMs: 1500,
  pollMs: 5000,
  waitingPollMs: 1000,
  retryMs: 1000,
  longestRetryMs: 30_000,
  heartbeatMs: 20_000,
};

export interface ConnectionHandlers {
  /** Loads the lists that are stale, or those that a caller waits on. Returns false if the server was unreachable. */
  load(which: "stale" | "awaited"): Promise<boolean>;
  isStale(): boolean;
  hasWaiters(): boolean;
  onEvent(event: ServerEvent): void;
  onStatus(status: ConnectionStatus): void;
  /** Called when events may have been missed. */
  onMissedEvents(): void;
}

/** Keeps the socket up until closed, and polls only while it is down. */
export class EventConnection {
  status: ConnectionStatus = "connecting";
  /** An object that identifies the open socket, or undefined when there is none. */
  socket: object | undefined;
  private attempt = new AbortController();
  private isClosed = false;
  private isLoading = false;
  private isReloadRequested = false;
  private failedLoads = 0;
  private timer: NodeJS.Timeout | undefined;
  private readonly heartbeat: NodeJS.Timeout;
  private lastHeartbeatAt = Date.now();

  constructor(
    private readonly listen: ListenToEvents,
    private readonly handlers: ConnectionHandlers,
    private readonly log: Log,
    private readonly timings: Timings,
  ) {
    this.scheduleLoad(timings.graceMs);
    this.heartbeat = setInterval(() => this.onHeartbeat(), timings.heartbeatMs);
    void this.keepSocketOpen();
  }

  /** Loads the stale lists now. While the socket first opens, or the server fails, a load is already scheduled. */
  loadStale(): void {
    if (this.isLoading) this.isReloadRequested = true;
    else if (this.status !== "connecting" && this.failedLoads === 0) this.scheduleLoad(0);
  }

  /** Schedules a load after a caller's own has failed, since nothing polls while the socket is open. */
  retryLater(): void {
    if (this.socket && !this.isLoading) this.scheduleLoad(this.timings.retryMs);
  }

  reconnect(): void {
    this.failedLoads = 0;
    this.attempt.abort();
  }

  close(): void {
    this.isClosed = true;
    this.attempt.abort();
    clearTimeout(this.timer);
    clearInterval(this.heartbeat);
  }

  private async keepSocketOpen(): Promise<void> {
    for (let failures = 0; !this.isClosed; failures++) {
      this.attempt = new AbortController();
      const { signal } = this.attempt;
      const started = Date.now();
      await this.listen({ onOpen: () => this.onOpen(), onEvent: this.handlers.onEvent }, signal).catch((error) => {
        if (!signal.aborted) this.log(`events: ${reasonOf(error)}`);
      });
      const wasOpen = this.socket !== undefined;
      this.socket = undefined;
      if (wasOpen || signal.aborted || this.status === "connecting") this.scheduleLoad(0);
      // A socket that drops at once, as behind some proxies, backs off like one that never opens.
      if (signal.aborted || (wasOpen && Date.now() - started > this.timings.longestRetryMs)) failures = 0;
      await sleep(this.backOff(failures), signal).catch(() => {});
    }
  }

  private onOpen(): void {
    const isFirst = this.status === "connecting";
    this.socket = {};
    this.failedLoads = 0;
    this.setStatus("live");
    this.loadStale();
    if (!isFirst) this.handlers.onMissedEvents();
  }

  private onHeartbeat(): void {
    const hasSlept = Date.now() - this.lastHeartbeatAt > this.timings.heartbeatMs * 2;
    this.lastHeartbeatAt = Date.now();
    if (hasSlept) this.reconnect();
    else if (this.socket) void this.handlers.load("awaited");
    else if (this.status === "polling") this.handlers.onMissedEvents();
  }

  private scheduleLoad(milliseconds: number): void {
    clearTimeout(this.timer);
    if (!this.isClosed) this.timer = setTimeout(() => void this.load(), milliseconds);
  }

  private async load(): Promise<void> {
    if (this.isLoading) return this.loadStale();
    this.isLoading = true;
    this.isReloadRequested = false;
    const reached = await this.handlers.load("stale");
    this.isLoading = false;
    if (this.isClosed) return;

    const isBack = reached && this.status === "offline";
    this.failedLoads = reached ? 0 : this.failedLoads + 1;
    this.setStatus(!reached ? "offline" : this.socket ? "live" : "polling");
    if (isBack && !this.socket) this.attempt.abort();
    if (!reached) this.scheduleLoad(this.backOff(this.failedLoads - 1));
    else if (this.isReloadRequested) this.scheduleLoad(0);
    else if (!this.socket || this.handlers.isStale()) {
      this.scheduleLoad(this.handlers.hasWaiters() ? this.timings.waitingPollMs : this.timings.pollMs);
    }
  }

  /** The delay before a retry. It has jitter, so that a classroom's computers do not all retry at once. */
  private backOff(failures: number): number {
    return Math.min(this.timings.retryMs * 2 ** failures, this.timings.longestRetryMs) * (0.75 + Math.random() / 4);
  }

  private setStatus(status: ConnectionStatus): void {
    if (status === this.status) return;
    this.status = status;
    this.handlers.onStatus(status);
  }
}
