import { setMaxListeners } from "node:events";
import { IsardError } from "../../../common/errors";
import type { Desktop, ListName, Media, StudentDesktop } from "../../../common/model";
import { isStarting } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import type { ServerEvent } from "../../isardvdi/events/read-event";
import type { ListenToEvents } from "../../isardvdi/events/socket";
import type { Log } from "../../system/log";
import { type ConnectionHandlers, EventConnection } from "./connection";
import { type FeedConnection, ListFeed } from "./feed";
import type { OfflineCache } from "./offline-cache";
import { PendingNotices } from "./pending-notices";
import type { Watcher, WatcherEvent } from "./types";

const LIST_NAMES: readonly ListName[] = ["templates", "trash", "deployments", "bookings"];
const COALESCE_MS = 750;

export interface WatcherDeps {
  api: Pick<IsardApi, "desktops" | "media" | "deploymentDesktops" | "takeNotices">;
  listen: ListenToEvents;
  log: Log;
  offlineCache?: OfflineCache;
}

export class LiveWatcher implements Watcher {
  readonly desktops: ListFeed<Desktop>;
  readonly media: ListFeed<Media>;
  readonly addedTrashIds = new Set<string>();
  private readonly classes = new Map<string, ListFeed<StudentDesktop>>();
  private readonly listeners = new Set<(event: WatcherEvent) => void>();
  private readonly pendingChanges = new Set<ListName>();
  /** Places in the queue to start, by desktop id. Only events tell them. */
  private readonly queuePositions = new Map<string, number>();
  private readonly closing = new AbortController();
  private readonly notices: PendingNotices;
  private connection: EventConnection | undefined;
  private holders = 0;

  private readonly feedConnection: FeedConnection = {
    hold: () => this.hold(),
    isOpen: () => this.connection?.isOpen ?? false,
    reportLoad: (reached) => this.connection?.reportLoad(reached),
  };

  constructor(private readonly deps: WatcherDeps) {
    const { api, offlineCache } = deps;
    const { signal } = this.closing;
    setMaxListeners(0, signal);
    this.desktops = new ListFeed({ load: () => this.loadDesktops(), offlineCache }, this.feedConnection, signal);
    this.media = new ListFeed({ load: api.media }, this.feedConnection, signal);
    this.notices = new PendingNotices(() => api.takeNotices(signal), deps.log);
  }

  classDesktops(deploymentId: string): ListFeed<StudentDesktop> {
    const load = (signal: AbortSignal): Promise<StudentDesktop[]> =>
      this.deps.api.deploymentDesktops(deploymentId, signal);
    const feed = this.classes.get(deploymentId) ?? new ListFeed({ load }, this.feedConnection, this.closing.signal);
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

  /** Lists the desktops with their places in the queue. The server sends no event that clears a place. */
  private async loadDesktops(): Promise<Desktop[]> {
    const known = [...this.queuePositions.keys()];
    const desktops = await this.deps.api.desktops(this.closing.signal);
    const starting = new Set(desktops.filter(isStarting).map(({ id }) => id));
    for (const id of known) if (!starting.has(id)) this.queuePositions.delete(id);
    return desktops.map((desktop) =>
      starting.has(desktop.id) ? { ...desktop, queuePosition: this.queuePositions.get(desktop.id) ?? null } : desktop,
    );
  }

  private hold(): () => void {
    this.holders++;
    if (!this.closing.signal.aborted) this.connection ??= this.connect();
    return () => {
      if (--this.holders === 0) this.disconnect();
    };
  }

  private connect(): EventConnection {
    const handlers: ConnectionHandlers = {
      onSocketChange: () => {
        for (const feed of [this.desktops, this.media, ...this.classes.values()]) feed.retryNow();
      },
      onEvent: (event) => this.dispatch(event),
      onStatus: (status) => {
        this.emit({ type: "status", status });
        if (status === "live" || status === "polling") this.showNotices();
      },
      onMissedEvents: () => {
        for (const subject of LIST_NAMES) this.emit({ type: "changed", subject });
      },
    };
    return new EventConnection(this.deps.listen, handlers, this.deps.log);
  }

  private disconnect(): void {
    this.connection?.close();
    this.connection = undefined;
  }

  private dispatch(event: ServerEvent): void {
    switch (event.type) {
      case "desktops":
      case "media":
        this[event.type].invalidate();
        break;
      case "class-desktops":
        for (const [id, feed] of this.classes) if ((event.deploymentId ?? id) === id) feed.invalidate();
        break;
      case "queue":
        this.queuePositions.set(event.id, event.position);
        this.desktops.invalidate();
        break;
      case "trash-added":
        this.addedTrashIds.add(event.id);
        this.emitChangedSoon("trash");
        break;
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
