import type { IsardError } from "../../../common/errors";
import type { ListUpdate } from "../../../common/live-list";
import type { Desktop, Media, ServerNotification, StudentDesktop } from "../../../common/model";

export type ConnectionStatus = "connecting" | "live" | "polling" | "offline";

export type FeedUpdate<Item> = ListUpdate<Item, IsardError>;

export interface FeedWaitOptions<Seen> {
  signal?: AbortSignal;
  /** Called with each state on the way, the last one included. */
  onChange?: (seen: Seen) => void;
}

/** One of the server's lists, kept up to date for as long as somebody subscribes or waits. */
export interface Feed<Item> {
  /** The first update is a `list` or an `error`. Returns the way to unsubscribe. */
  subscribe(listener: (update: FeedUpdate<Item>) => void): () => void;
  /** Reads the list from the server and tells the subscribers. Calls made together share one request. */
  refresh(signal?: AbortSignal): Promise<Item[]>;
  /**
   * Resolves once `settled` holds for a state no older than this call, so it is safe right after a write.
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

/** Holds one connection while anybody listens, and nothing when nobody does. */
export interface Watcher {
  readonly desktops: Feed<Desktop>;
  readonly media: Feed<Media>;
  /** For the class's teachers. Students' desktops are not in `desktops`. */
  classDesktops(deploymentId: string): Feed<StudentDesktop>;
  /**
   * For a window, which must show what it is sent: this uses up the notices that wait on the server.
   * The first event is the current status. Returns the way to unsubscribe.
   */
  subscribe(listener: (event: WatcherEvent) => void): () => void;
  /** Connects anew and catches up now, for when the computer wakes or the network returns. */
  reconnect(): void;
}
