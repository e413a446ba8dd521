import type { IsardError } from "../../../common/errors";
import type { ListUpdate } from "../../../common/live-list";
import type { Desktop, Media, ServerNotification, StudentDesktop } from "../../../common/model";

export type ConnectionStatus = "connecting" | "live" | "polling" | "offline";

export type FeedUpdate<Item> = ListUpdate<Item, IsardError>;

export interface FeedWaitOptions<State> {
  signal?: AbortSignal;
  /** Called with each state that is seen on the way, the last one included. */
  onChange?: (state: State) => void;
}

/** One of the server's lists, kept up to date for as long as somebody subscribes or waits. */
export interface Feed<Item> {
  /** Listens to the list. The first update is a `list` or an `error`. Returns the unsubscribe function. */
  subscribe(listener: (update: FeedUpdate<Item>) => void): () => void;
  /** Reads the list from the server and tells the subscribers. Calls made together share one request. */
  refresh(signal?: AbortSignal): Promise<Item[]>;
  /**
   * Resolves once `settled` holds in a list that was requested after this call, so it is safe right after a write.
   * `undefined` is an item that is not listed. A short loss of the network is waited out: set a deadline by `signal`.
   */
  waitFor(
    id: string,
    settled: (item: Item | undefined) => boolean,
    options?: FeedWaitOptions<Item | undefined>,
  ): Promise<Item | undefined>;
  waitForList(settled: (items: Item[]) => boolean, options?: FeedWaitOptions<Item[]>): Promise<Item[]>;
}

export type WatcherEvent = { type: "status"; status: ConnectionStatus } | ServerNotification;

/** The server's lists and events, kept up to date. It has one connection, open only while somebody listens. */
export interface Watcher {
  readonly desktops: Feed<Desktop>;
  readonly media: Feed<Media>;
  /** The trash entries that server 16 has announced. Its list can lack them for 30 s. */
  readonly addedTrashIds: Set<string>;
  /** The students' desktops of one deployment, for its teachers. They are not in `desktops`. */
  classDesktops(deploymentId: string): Feed<StudentDesktop>;
  /**
   * Listens to the server's events. The listener must show the notices, since the server sends each only once.
   * The first event is the current status. Returns the unsubscribe function.
   */
  subscribe(listener: (event: WatcherEvent) => void): () => void;
  /** Reconnects and reloads the lists now, for when the computer wakes or the network returns. */
  reconnect(): void;
}
