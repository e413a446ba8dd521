import { setMaxListeners } from "node:events";
import { IsardError } from "../../../common/errors";
import type { Desktop, ListName, Media, StudentDesktop } from "../../../common/model";
import type { IsardApi } from "../../isardvdi/api";
import type { ServerEvent } from "../../isardvdi/events/read-event";
import type { Listen } from "../../isardvdi/events/socket";
import type { Log } from "../../system/log";
import { type ConnectionUser, EventConnection, PACE, type Timings } from "./connection";
import { type FeedConnection, ListFeed } from "./feed";
import type { OfflineCache } from "./offline-cache";
import { PendingNotices } from "./pending-notices";
import { isTransient } from "./transient-errors";
import type { Watcher, WatcherEvent } from "./types";

const SUBJECTS: readonly ListName[] = ["templates", "trash", "deployments", "bookings"];
const GATHER_MS = 750;

export interface WatcherDeps {
  api: Pick<IsardApi, "desktops" | "media" | "deploymentDesktops" | "takeNotices">;
  listen: Listen;
  log: Log;
  lastKnown?: OfflineCache;
  pace?: Timings;
}

/** The server never clears a place in the queue, so it lasts until the state changes. */
function keepQueuePosition<Item extends Desktop>(next: Item, previous: Item): Item {
  const isKept = next.state === previous.state && next.queuePosition === null && previous.queuePosition !== null;
  return isKept ? { ...next, queuePosition: previous.queuePosition } : next;
}

/** Some events leave the student's name out. */
function keepStudent(next: StudentDesktop, previous: StudentDesktop): StudentDesktop {
  return next.student.name === next.student.id ? { ...next, student: previous.student } : next;
}

export class LiveWatcher implements Watcher {
  readonly desktops: ListFeed<Desktop>;
  readonly media: ListFeed<Media>;
  private readonly classes = new Map<string, ListFeed<StudentDesktop>>();
  private readonly listeners = new Set<(event: WatcherEvent) => void>();
  private readonly gathering = new Set<ListName>();
  private readonly closing = new AbortController();
  private readonly notices: PendingNotices;
  private connection: EventConnection | undefined;
  private holders = 0;

  private readonly line: FeedConnection = {
    hold: () => this.hold(),
    socket: () => this.connection?.socket,
    catchUp: () => this.connection?.catchUp(),
    retryLater: () => this.connection?.retryLater(),
  };

  constructor(private readonly deps: WatcherDeps) {
    const { api, lastKnown } = deps;
    const { signal } = this.closing;
    setMaxListeners(0, signal);
    this.desktops = new ListFeed({ load: api.desktops, merge: keepQueuePosition, lastKnown }, this.line, signal);
    this.media = new ListFeed({ load: api.media }, this.line, signal);
    this.notices = new PendingNotices(() => api.takeNotices(signal), deps.log);
  }

  classDesktops(deploymentId: string): ListFeed<StudentDesktop> {
    const load = (signal: AbortSignal): Promise<StudentDesktop[]> =>
      this.deps.api.deploymentDesktops(deploymentId, signal);
    const feed =
      this.classes.get(deploymentId) ?? new ListFeed({ load, merge: keepStudent }, this.line, this.closing.signal);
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
    this.deps.lastKnown?.close();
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
    const { listen, log, pace = PACE } = this.deps;
    const user: ConnectionUser = {
      read: (which) => this.read(which),
      isBehind: () => this.feeds().some((feed) => feed.isBehind),
      isAwaited: () => this.feeds().some((feed) => feed.isAwaited),
      onEvent: (event) => this.route(event),
      onStatus: (status) => {
        this.emit({ type: "status", status });
        if (status === "live" || status === "polling") this.showNotices();
      },
      onGap: () => {
        for (const subject of SUBJECTS) this.emit({ type: "changed", subject });
      },
    };
    return new EventConnection(listen, user, log, pace);
  }

  private disconnect(): void {
    this.connection?.close();
    this.connection = undefined;
  }

  private async read(which: "behind" | "awaited"): Promise<boolean> {
    const due = this.feeds().filter((feed) => (which === "behind" ? feed.isBehind : feed.isAwaited));
    const results = await Promise.allSettled(due.map((feed) => feed.refresh()));
    return !results.some((result) => result.status === "rejected" && isTransient(result.reason));
  }

  private route(event: ServerEvent): void {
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
        this.gather(event.subject);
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

  /** Only for a subscriber, which is a window: a command that waits would use them up unread. */
  private showNotices(): void {
    if (this.listeners.size === 0) return;
    void this.notices.deliver((notice) => {
      this.emit({ type: "notice", ...notice });
      return this.listeners.size > 0;
    });
  }

  /** Starting a class sends a hundred such events, and each would have its list read again. */
  private gather(subject: ListName): void {
    if (this.gathering.has(subject)) return;
    this.gathering.add(subject);
    setTimeout(() => {
      this.gathering.delete(subject);
      this.emit({ type: "changed", subject });
    }, GATHER_MS).unref();
  }

  private emit(event: WatcherEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
