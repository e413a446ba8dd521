import { reasonOf } from "../../../common/errors";
import type { ServerEvent } from "../../isardvdi/events/read-event";
import type { Listen } from "../../isardvdi/events/socket";
import type { Log } from "../../system/log";
import { sleep } from "../../system/time";
import type { ConnectionStatus } from "./types";

export interface Timings {
  /** How long the socket may take before polling starts beside it. */
  graceMs: number;
  pollMs: number;
  /** The poll's pace while somebody waits for a state. */
  eagerPollMs: number;
  /** The first pause before the socket is tried again, or after a failed poll. It doubles. */
  retryMs: number;
  longestRetryMs: number;
  /** The beat on which sleep is noticed, and a long wait is checked in case its event was lost. */
  heartbeatMs: number;
}

export const PACE: Timings = {
  graceMs: 1500,
  pollMs: 5000,
  eagerPollMs: 1000,
  retryMs: 1000,
  longestRetryMs: 30_000,
  heartbeatMs: 20_000,
};

export interface ConnectionUser {
  /** Reads the lists that are behind, or those that are awaited. False if the server was out of reach. */
  read(which: "behind" | "awaited"): Promise<boolean>;
  isBehind(): boolean;
  isAwaited(): boolean;
  onEvent(event: ServerEvent): void;
  onStatus(status: ConnectionStatus): void;
  /** Events may have been missed. */
  onGap(): void;
}

/** Keeps the socket up until closed, and polls only while it is down. */
export class EventConnection {
  status: ConnectionStatus = "connecting";
  /** Names the open socket. */
  socket: object | undefined;
  private attempt = new AbortController();
  private isClosed = false;
  private isReading = false;
  private isWanted = false;
  private failedReadings = 0;
  private timer: NodeJS.Timeout | undefined;
  private readonly heartbeat: NodeJS.Timeout;
  private lastBeat = Date.now();

  constructor(
    private readonly listen: Listen,
    private readonly user: ConnectionUser,
    private readonly log: Log,
    private readonly pace: Timings,
  ) {
    this.readIn(pace.graceMs);
    this.heartbeat = setInterval(() => this.onHeartbeat(), pace.heartbeatMs);
    void this.keepSocket();
  }

  /** While the socket is first opening, or the server is failing, a reading is due anyway. */
  catchUp(): void {
    if (this.isReading) this.isWanted = true;
    else if (this.status !== "connecting" && this.failedReadings === 0) this.readIn(0);
  }

  /** After a reading that somebody else asked for has failed. Under an open socket no poll is due. */
  retryLater(): void {
    if (this.socket && !this.isReading) this.readIn(this.pace.retryMs);
  }

  reconnect(): void {
    this.failedReadings = 0;
    this.attempt.abort();
  }

  close(): void {
    this.isClosed = true;
    this.attempt.abort();
    clearTimeout(this.timer);
    clearInterval(this.heartbeat);
  }

  private async keepSocket(): Promise<void> {
    for (let failures = 0; !this.isClosed; failures++) {
      this.attempt = new AbortController();
      const { signal } = this.attempt;
      const started = Date.now();
      await this.listen({ onOpen: () => this.onOpen(), onEvent: this.user.onEvent }, signal).catch((error) => {
        if (!signal.aborted) this.log(`events: ${reasonOf(error)}`);
      });
      const wasOpen = this.socket !== undefined;
      this.socket = undefined;
      if (wasOpen || signal.aborted || this.status === "connecting") this.readIn(0);
      // A socket that drops at once, as some proxies make it, backs off like one that never opens.
      if (signal.aborted || (wasOpen && Date.now() - started > this.pace.longestRetryMs)) failures = 0;
      await sleep(this.backOff(failures), signal).catch(() => {});
    }
  }

  private onOpen(): void {
    const isFirst = this.status === "connecting";
    this.socket = {};
    this.failedReadings = 0;
    this.setStatus("live");
    this.catchUp();
    if (!isFirst) this.user.onGap();
  }

  private onHeartbeat(): void {
    const hasSlept = Date.now() - this.lastBeat > this.pace.heartbeatMs * 2;
    this.lastBeat = Date.now();
    if (hasSlept) this.reconnect();
    else if (this.socket) void this.user.read("awaited");
    else if (this.status === "polling") this.user.onGap();
  }

  private readIn(milliseconds: number): void {
    clearTimeout(this.timer);
    if (!this.isClosed) this.timer = setTimeout(() => void this.read(), milliseconds);
  }

  private async read(): Promise<void> {
    if (this.isReading) return this.catchUp();
    this.isReading = true;
    this.isWanted = false;
    const reached = await this.user.read("behind");
    this.isReading = false;
    if (this.isClosed) return;

    const isBack = reached && this.status === "offline";
    this.failedReadings = reached ? 0 : this.failedReadings + 1;
    this.setStatus(!reached ? "offline" : this.socket ? "live" : "polling");
    if (isBack && !this.socket) this.attempt.abort();
    if (!reached) this.readIn(this.backOff(this.failedReadings - 1));
    else if (this.isWanted) this.readIn(0);
    else if (!this.socket || this.user.isBehind()) {
      this.readIn(this.user.isAwaited() ? this.pace.eagerPollMs : this.pace.pollMs);
    }
  }

  /** With some chance in it, so that a classroom does not come back in step. */
  private backOff(failures: number): number {
    return Math.min(this.pace.retryMs * 2 ** failures, this.pace.longestRetryMs) * (0.75 + Math.random() / 4);
  }

  private setStatus(status: ConnectionStatus): void {
    if (status === this.status) return;
    this.status = status;
    this.user.onStatus(status);
  }
}
