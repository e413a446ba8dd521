import { reasonOf } from "../../../common/errors";
import type { ServerEvent } from "../../isardvdi/events/read-event";
import type { ListenToEvents } from "../../isardvdi/events/socket";
import type { Log } from "../../system/log";
import { sleep } from "../../system/time";
import { backOff, TIMINGS } from "./timings";
import type { ConnectionStatus } from "./types";

export interface ConnectionHandlers {
  onEvent(event: ServerEvent): void;
  onStatus(status: ConnectionStatus): void;
  /** Called when the socket opens or is lost. The server does not replay the events in between. */
  onSocketChange(): void;
  /** Called when events may have been missed. */
  onMissedEvents(): void;
}

/** Keeps the socket open until closed, and knows whether the server is reachable. */
export class EventConnection {
  status: ConnectionStatus = "connecting";
  isOpen = false;
  /** Whether the first socket is still within its time to open. */
  private isOpening = true;
  private isClosed = false;
  private attempt = new AbortController();
  private readonly grace = setTimeout(() => this.setOpen(false), TIMINGS.graceMs);
  private readonly heartbeat = setInterval(() => this.onHeartbeat(), TIMINGS.heartbeatMs);
  private lastHeartbeatAt = Date.now();

  constructor(
    private readonly listen: ListenToEvents,
    private readonly handlers: ConnectionHandlers,
    private readonly log: Log,
  ) {
    void this.keepSocketOpen();
  }

  /** Records whether a load of a list reached the server. */
  reportLoad(reached: boolean): void {
    if (this.isOpening) return;
    const isBack = reached && this.status === "offline";
    this.setStatus(!reached ? "offline" : this.isOpen ? "live" : "polling");
    if (isBack && !this.isOpen) this.reconnect();
  }

  reconnect(): void {
    this.attempt.abort();
  }

  close(): void {
    this.isClosed = true;
    this.attempt.abort();
    clearTimeout(this.grace);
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
      if (this.isClosed) return;
      const wasOpen = this.isOpen;
      if (wasOpen || signal.aborted || this.isOpening) this.setOpen(false);
      // A socket that drops at once, as behind some proxies, backs off like one that never opens.
      if (signal.aborted || (wasOpen && Date.now() - started > TIMINGS.longestRetryMs)) failures = 0;
      await sleep(backOff(failures), signal).catch(() => {});
    }
  }

  private onOpen(): void {
    const isFirst = this.status === "connecting";
    this.setOpen(true);
    this.setStatus("live");
    if (!isFirst) this.handlers.onMissedEvents();
  }

  /** After a loss the next load sets the status, since it tells "polling" from "offline". */
  private setOpen(isOpen: boolean): void {
    clearTimeout(this.grace);
    this.isOpening = false;
    this.isOpen = isOpen;
    this.handlers.onSocketChange();
  }

  private onHeartbeat(): void {
    const hasSlept = Date.now() - this.lastHeartbeatAt > TIMINGS.heartbeatMs * 2;
    this.lastHeartbeatAt = Date.now();
    if (hasSlept) this.reconnect();
    else if (this.status === "polling") this.handlers.onMissedEvents();
  }

  private setStatus(status: ConnectionStatus): void {
    if (status === this.status) return;
    this.status = status;
    this.handlers.onStatus(status);
  }
}
