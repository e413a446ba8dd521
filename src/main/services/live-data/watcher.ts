import { setMaxListeners } from "node:events";
import { IsardError } from "../../../common/errors";
import type { Desktop, ListName, Media, StudentDesktop } from "../../../common/model";
import type { IsardApi } from "../../isardvdi/api";
import type { ServerEvent } from "../../isardvdi/events/read-event";
import type { ListenToEvents } from "../../isardvdi/events/socket";
import type { Log } from "../../system/log";
import { type ConnectionHandlers, DEFAULT_TIMINGS, EventConnection, type Timings } from "./connection";
import { type FeedConnection, ListFeed } from "./feed";
import type { OfflineCache } from "./offline-cache";
import { PendingNotices } from "./pending-notices";
import { isTransient } from "./transient-errors";
import type { Watcher, WatcherEvent } from "./types";

const LIST_NAMES: readonly ListName[] = ["templates", "trash", "deployments", "bookings"];
const COALESCE_MS = 750;

export interface WatcherDeps {
  api: Pick<IsardApi, "desktops" | "media" | "deploymentDesktops" | "takeNotices">;
  listen: ListenToEvents;
  log: Log;
  offlineCache?: OfflineCache;
  timings?: Timings;
}

/** Keeps a desktop's queue position until its state changes, since the server sends no event that clears it. */
function keepQueuePosition<Item extends Desktop>(next: Item, previous: Item): Item {
  const isKept = next.state === previous.state && next.queuePosition === null && previous.queuePosition !== null;
  return isKept ? { ...next, queuePosition: previous.queuePosition } : next;
}

/** Keeps the student's name, which some events leave out. */
function keepStudent(next: StudentDesktop, previous: StudentDesktop): StudentDesktop {
  return next.student.name === next.student.id ? { ...next, student: previous.student } : next;
}

export class LiveWatcher implements Watcher {
  readonly desktops: ListFeed<Desktop>;
  readonly media: ListFeed<Media>;
  private readonly classes = new Map<string, ListFeed<StudentDesktop>>();
  private readonly listeners = new Set<(event: WatcherEvent) => void>();
  private readonly pendingChanges = new Set<ListName>();
  private readonly closing = new AbortController();
  private readonly notices: PendingNotices;
  private connection: EventConnection | undefined;
  private holders = 0;

  private readonly feedConnection: FeedConnection = {
    hold: () => this.hold(),
    socket: () => this.connection?.socket,
    loadStale: () => this.connection?.loadStale(),
    retryLater: () => this.connection?.retryLater(),
  };

  constructor(private readonly deps: WatcherDeps) {
    const { api, offlineCache } = deps;
    const { signal } = this.closing;
    setMaxListeners(0, signal);
    this.desktops = new ListFeed(
      { load: api.desktops, merge: keepQueuePosition, offlineCache },
      this.feedConnection,
      signal,
    );
    this.media = new ListFeed({ load: api.media }, this.feedConnection, signal);
    this.notices = new PendingNotices(() => api.takeNotices(signal), deps.log);
  }

  classDesktops(deploymentId: string): ListFeed<StudentDesktop> {
    const load = (signal: AbortSignal): Promise<StudentDesktop[]> =>
      this.deps.api.deploymentDesktops(deploymentId, signal);
    const feed =
      this.classes.get(deploymentId) ??
      new ListFeed({ load, merge: keepStudent }, this.feedConnection, this.closing.signal);
    this.classes.set(deploymentId, feed);
    return feed;
  }

  subscribe(listener: (event: WatcherEvent) => void): () => void {
    const own = (event: WatcherEvent): void => listener(event);
    // Without a socket, only reading a list tells whether the server is there.
    const release = this.desktops.subscribe(() => {});
    this.listeners.add(own);
    own({ type: "status", status: this.connection?.status ?? "offline" });
    this.showNotices();
    return () => {
      this.listeners.delete(own);
      release();
    };
  }

  reconnect(): void {
    this.connection?.reconnect();
  }

  close(): void {
    this.closing.abort(new IsardError("cancelled"));
    this.deps.offlineCache?.close();
    this.disconnect();
  }

  private feeds(): (ListFeed<Desktop> | ListFeed<Media> | ListFeed<StudentDesktop>)[] {
    return [this.desktops, this.media, ...this.classes.values()];
  }

  private hold(): () => void {
    this.holders++;
    if (!this.closing.signal.aborted) this.connection ??= this.connect();
    return () => {
      if (--this.holders === 0) this.disconnect();
    };
  }

  private connect(): EventConnection {
    const { listen, log, timings = DEFAULT_TIMINGS } = this.deps;
    const handlers: ConnectionHandlers = {
      load: (which) => this.load(which),
      isStale: () => this.feeds().some((feed) => feed.isStale),
      hasWaiters: () => this.feeds().some((feed) => feed.hasWaiters),
      onEvent: (event) => this.dispatch(event),
      onStatus: (status) => {
        this.emit({ type: "status", status });
        if (status === "live" || status === "polling") this.showNotices();
      },
      onMissedEvents: () => {
        for (const subject of LIST_NAMES) this.emit({ type: "changed", subject });
      },
    };
    return new EventConnection(listen, handlers, log, timings);
  }

  private disconnect(): void {
    this.connection?.close();
    this.connection = undefined;
  }

  private async load(which: "stale" | "awaited"): Promise<boolean> {
    const due = this.feeds().filter((feed) => (which === "stale" ? feed.isStale : feed.hasWaiters));
    const results = await Promise.allSettled(due.map((feed) => feed.refresh()));
    return !results.some((result) => result.status === "rejected" && isTransient(result.reason));
  }

  private dispatch(event: ServerEvent): void {
    switch (event.type) {
      case "desktop":
        this.desktops.apply(event);
        break;
      case "media":
        this.media.apply(event);
        break;
      case "student-desktop":
        for (const [id, feed] of this.classes) if (!event.item || event.item.deploymentId === id) feed.apply(event);
        break;
      case "queue": {
        const desktop = this.desktops.get(event.id);
        if (desktop) this.desktops.apply({ id: event.id, item: { ...desktop, queuePosition: event.position } });
        break;
      }
      case "changed":
        this.emitChangedSoon(event.subject);
        break;
      case "shutdown-warning": {
        // Server 17 sends only the name, as 16 does at the end of a booking.
        const desktopId = event.desktopId || this.desktops.all().find(({ name }) => name === event.name)?.id;
        this.emit({ ...event, desktopId: desktopId ?? "" });
        break;
      }
      default:
        this.emit(event);
    }
  }

  /** Sends the unread notices to the subscribers. Without one they stay on the server, which sends each only once. */
  private showNotices(): void {
    if (this.listeners.size === 0) return;
    void this.notices.deliver((notice) => {
      this.emit({ type: "notice", ...notice });
      return this.listeners.size > 0;
    });
  }

  /** Emits one "changed" event for a burst. Starting a class sends a hundred, and each would reload the list. */
  private emitChangedSoon(subject: ListName): void {
    if (this.pendingChanges.has(subject)) return;
    this.pendingChanges.add(subject);
    setTimeout(() => {
      this.pendingChanges.delete(subject);
      this.emit({ type: "changed", subject });
    }, COALESCE_MS).unref();
  }

  private emit(event: WatcherEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
