import { type IsardError, toIsardError } from "../../../common/errors";
import type { ListChanges } from "../../../common/live-list";
import type { Named } from "../../../common/model";
import type { ItemChange } from "../../isardvdi/events/read-event";
import { abortable } from "../../system/concurrency";
import { ChangeTracker } from "./change-tracker";
import { isTransient } from "./transient-errors";
import type { Feed, FeedUpdate, FeedWaitOptions } from "./types";

/** How long a wait goes on while the server is unreachable. */
const TIMEOUT_MS = 60_000;

/** What a feed needs from the connection that it shares with the others. */
export interface FeedConnection {
  /** Keeps the connection open, and this feed up to date, until the returned function is called. */
  hold(): () => void;
  /** Identifies the open socket. Events keep a list up to date only if it was loaded under the same socket. */
  socket(): object | undefined;
  /** Loads the stale feeds soon. */
  loadStale(): void;
  retryLater(): void;
}

export interface FeedSource<Item> {
  load(signal: AbortSignal): Promise<Item[]>;
  merge?(next: Item, previous: Item): Item;
  offlineCache?: {
    read(): Promise<{ items: Item[]; savedAt: string } | undefined>;
    save(items: () => Item[]): void;
  };
}

interface Waiter {
  /** Whether the feed's list is recent enough to end this wait. */
  hasFreshData: boolean;
  check(): void;
  fail(error: unknown): void;
}

type Listener<Item> = (update: FeedUpdate<Item>) => void;

export class ListFeed<Item extends Named> implements Feed<Item> {
  private readonly list: ChangeTracker<Item>;
  /** The listeners, each with whether it has the current list and so needs only changes. */
  private readonly listeners = new Map<Listener<Item>, boolean>();
  private readonly waiters = new Set<Waiter>();
  private loadedOnSocket: object | undefined;
  private loading: Promise<unknown> = Promise.resolve();
  private nextLoad: Promise<void> | undefined;
  private failingSince: number | undefined;

  constructor(
    private readonly source: FeedSource<Item>,
    private readonly connection: FeedConnection,
    private readonly closed: AbortSignal,
  ) {
    this.list = new ChangeTracker(source.merge);
    closed.addEventListener("abort", () => this.failWaiters(closed.reason), { once: true });
  }

  get hasWaiters(): boolean {
    return this.waiters.size > 0;
  }

  /** Whether the list is in use and needs a load, since events alone do not keep it up to date. */
  get isStale(): boolean {
    if (this.listeners.size === 0 && !this.hasWaiters) return false;
    return !this.isCurrent || [...this.waiters].some((waiter) => !waiter.hasFreshData);
  }

  private get isCurrent(): boolean {
    return this.loadedOnSocket !== undefined && this.loadedOnSocket === this.connection.socket();
  }

  get(id: string): Item | undefined {
    return this.list.get(id);
  }

  all(): Item[] {
    return this.list.all();
  }

  subscribe(listener: Listener<Item>): () => void {
    const own: Listener<Item> = (update) => listener(update);
    this.listeners.set(own, this.isCurrent);
    const release = this.connection.hold();
    if (this.isCurrent) own({ type: "list", items: this.list.all(), savedAt: null });
    else void this.sendInitialList(own);
    return () => {
      if (this.listeners.delete(own)) release();
    };
  }

  async refresh(signal?: AbortSignal): Promise<Item[]> {
    // A load in progress may have begun before the caller's write, so callers share the next one.
    this.nextLoad ??= this.loading.then(() => this.read());
    this.loading = this.nextLoad.catch(() => {});
    await abortable(this.nextLoad, signal);
    return this.list.all();
  }

  waitFor(
    id: string,
    settled: (item: Item | undefined) => boolean,
    options?: FeedWaitOptions<Item | undefined>,
  ): Promise<Item | undefined> {
    return this.wait(() => this.list.get(id), settled, options);
  }

  waitForList(settled: (items: Item[]) => boolean, options?: FeedWaitOptions<Item[]>): Promise<Item[]> {
    return this.wait(() => this.list.all(), settled, options);
  }

  apply(change: ItemChange<Item>): void {
    const changes = this.list.apply(change);
    if (changes.changed.length + changes.removed.length === 0) return;
    this.notifyListeners(changes);
    if (this.isCurrent) this.checkWaiters();
  }

  private async sendInitialList(listener: Listener<Item>): Promise<void> {
    const known = await this.source.offlineCache?.read();
    if (this.listeners.get(listener) !== false) return;
    if (known) listener({ type: "list", ...known });
    // A failure reaches the listener as an update.
    await this.refresh().catch(() => {});
  }

  private async read(): Promise<void> {
    this.nextLoad = undefined;
    const socket = this.connection.socket();
    const waiting = [...this.waiters];
    let changes: ListChanges<Item>;
    try {
      changes = await this.list.read(() => this.source.load(this.closed));
    } catch (thrown) {
      this.loadedOnSocket = undefined;
      this.reportError(toIsardError(thrown));
      this.connection.retryLater();
      throw thrown;
    }
    this.loadedOnSocket = socket;
    this.failingSince = undefined;
    for (const waiter of waiting) waiter.hasFreshData = true;
    this.notifyListeners(changes, true);
    this.checkWaiters();
  }

  private reportError(error: IsardError): void {
    if (this.closed.aborted) return;
    this.failingSince = this.hasWaiters ? (this.failingSince ?? Date.now()) : undefined;
    if (!isTransient(error) || Date.now() - (this.failingSince ?? Date.now()) > TIMEOUT_MS) this.failWaiters(error);
    for (const listener of this.listeners.keys()) {
      this.listeners.set(listener, false);
      listener({ type: "error", error });
    }
  }

  private notifyListeners(changes: ListChanges<Item>, isWhole = false): void {
    const hasChanges = changes.changed.length + changes.removed.length > 0;
    for (const [listener, hasList] of this.listeners) {
      if (hasList ? !hasChanges : !isWhole) continue;
      this.listeners.set(listener, true);
      listener(hasList ? { type: "changes", ...changes } : { type: "list", items: this.list.all(), savedAt: null });
      this.source.offlineCache?.save(() => this.list.all());
    }
  }

  private checkWaiters(): void {
    for (const waiter of this.waiters) if (waiter.hasFreshData) waiter.check();
  }

  private failWaiters(error: unknown): void {
    this.failingSince = undefined;
    for (const waiter of this.waiters) waiter.fail(error);
  }

  private async wait<State>(
    getState: () => State,
    settled: (state: State) => boolean,
    { signal, onChange }: FeedWaitOptions<State> = {},
  ): Promise<State> {
    this.closed.throwIfAborted();
    signal?.throwIfAborted();
    let finish = (): void => {};
    const outcome = new Promise<State>((resolve, reject) => {
      let last: { state: State } | undefined;
      const waiter: Waiter = {
        // A state that would end the wait needs a new load, since it may be older than the caller's write.
        hasFreshData: this.isCurrent && isPending(() => settled(getState())),
        fail: reject,
        check: () => {
          const state = getState();
          if (last && last.state === state) return;
          last = { state };
          try {
            onChange?.(state);
            if (!settled(state)) return;
            resolve(state);
          } catch (error) {
            reject(error);
          }
          this.waiters.delete(waiter);
        },
      };
      this.waiters.add(waiter);
      const release = this.connection.hold();
      finish = () => {
        this.waiters.delete(waiter);
        release();
      };
      if (!waiter.hasFreshData) this.connection.loadStale();
    });
    return abortable(outcome, signal).finally(finish);
  }
}

function isPending(settled: () => boolean): boolean {
  try {
    return !settled();
  } catch {
    return false;
  }
}
