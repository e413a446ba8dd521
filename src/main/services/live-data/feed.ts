import { isDeepStrictEqual } from "node:util";
import { type IsardError, toIsardError } from "../../../common/errors";
import type { Named } from "../../../common/model";
import { abortable } from "../../system/concurrency";
import { backOff, TIMINGS } from "./timings";
import { isTransient } from "./transient-errors";
import type { Feed, FeedUpdate, FeedWaitOptions } from "./types";

/** What a feed needs from the connection that it shares with the others. */
export interface FeedConnection {
  /** Keeps the connection open until the returned function is called. */
  hold(): () => void;
  isOpen(): boolean;
  reportLoad(reached: boolean): void;
}

export interface FeedSource<Item> {
  load(signal: AbortSignal): Promise<Item[]>;
  offlineCache?: {
    read(): Promise<{ items: Item[]; savedAt: string } | undefined>;
    save(items: () => Item[]): void;
  };
}

interface Waiter {
  check(): void;
  fail(error: unknown): void;
}

type Listener<Item> = (update: FeedUpdate<Item>) => void;

/**
 * A list that holds only what the server last listed. An event just marks it as stale: events can be many seconds
 * late and have no sequence number, so what one carries may be older than the list.
 */
export class ListFeed<Item extends Named> implements Feed<Item> {
  private items = new Map<string, Item>();
  /** The listeners, each with whether it has the current list and so needs only changes. */
  private readonly listeners = new Map<Listener<Item>, boolean>();
  private readonly waiters = new Set<Waiter>();
  private isStale = false;
  private isLoading = false;
  private loading: Promise<unknown> = Promise.resolve();
  private nextLoad: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private loadedAt = 0;
  private lastWaitAt = 0;
  /** The loads that have failed in a row, and the pause before the next one. */
  private failures: { count: number; pauseMs: number } | undefined;
  private failingSince: number | undefined;

  constructor(
    private readonly source: FeedSource<Item>,
    private readonly connection: FeedConnection,
    private readonly closed: AbortSignal,
  ) {
    closed.addEventListener("abort", () => {
      clearTimeout(this.timer);
      this.failWaiters(closed.reason);
    });
  }

  all(): Item[] {
    return [...this.items.values()];
  }

  subscribe(listener: Listener<Item>): () => void {
    const own: Listener<Item> = (update) => listener(update);
    const isCurrent = [...this.listeners.values()].includes(true);
    this.listeners.set(own, isCurrent);
    const release = this.connection.hold();
    if (isCurrent) own({ type: "list", items: this.all(), savedAt: null });
    else void this.sendInitialList(own);
    return () => {
      if (this.listeners.delete(own)) release();
      this.scheduleLoad();
    };
  }

  async refresh(signal?: AbortSignal): Promise<Item[]> {
    // A load in progress may have begun before the caller's write, so callers share the next one.
    this.nextLoad ??= this.loading.then(() => this.load());
    this.loading = this.nextLoad.catch(() => {});
    await abortable(this.nextLoad, signal);
    return this.all();
  }

  waitFor(
    id: string,
    settled: (item: Item | undefined) => boolean,
    options?: FeedWaitOptions<Item | undefined>,
  ): Promise<Item | undefined> {
    return this.wait(() => this.items.get(id), settled, options);
  }

  waitForList(settled: (items: Item[]) => boolean, options?: FeedWaitOptions<Item[]>): Promise<Item[]> {
    return this.wait(() => this.all(), settled, options);
  }

  /** Loads the list again soon, if it is in use. Calls made together share one request. */
  invalidate(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.scheduleLoad();
  }

  /** Like `invalidate`, and also ends the pause after a failed load. */
  retryNow(): void {
    this.failures = undefined;
    this.isStale = true;
    this.scheduleLoad();
  }

  private async sendInitialList(listener: Listener<Item>): Promise<void> {
    const known = await this.source.offlineCache?.read();
    if (this.listeners.get(listener) !== false) return;
    if (known) listener({ type: "list", ...known });
    // A failure reaches the listener as an update.
    await this.refresh().catch(() => {});
  }

  /** The pause between the last load and the next, or undefined if none is needed. */
  private pauseMs(): number | undefined {
    if (this.closed.aborted || this.listeners.size + this.waiters.size === 0) return undefined;
    if (this.failures) return this.failures.pauseMs;
    if (this.isStale) return TIMINGS.reloadMs;
    if (this.waiters.size === 0) return this.connection.isOpen() ? undefined : TIMINGS.pollMs;
    return Date.now() - this.lastWaitAt < TIMINGS.shortWaitMs ? TIMINGS.waitingPollMs : TIMINGS.pollMs;
  }

  private scheduleLoad(): void {
    clearTimeout(this.timer);
    const pause = this.pauseMs();
    if (pause === undefined || this.isLoading) return;
    const elapsed = Math.max(0, Date.now() - this.loadedAt);
    this.timer = setTimeout(() => this.refresh().catch(() => {}), Math.max(0, pause - elapsed));
  }

  private async load(): Promise<void> {
    clearTimeout(this.timer);
    this.nextLoad = undefined;
    this.isStale = false;
    this.isLoading = true;
    // A wait that begins during this load is left to the next one, since this list may be older than its write.
    const waiting = [...this.waiters];
    try {
      const loaded = await this.source.load(this.closed);
      this.failures = undefined;
      this.failingSince = undefined;
      this.replaceItems(loaded);
      this.connection.reportLoad(true);
      for (const waiter of waiting) if (this.waiters.has(waiter)) waiter.check();
    } catch (thrown) {
      this.reportError(toIsardError(thrown));
      throw thrown;
    } finally {
      this.isLoading = false;
      this.loadedAt = Date.now();
      this.scheduleLoad();
    }
  }

  /** Takes a new list, and tells the listeners what changed. An unchanged item stays the same object. */
  private replaceItems(loaded: Item[]): void {
    const previous = this.items;
    const changed = loaded.filter((item) => !isDeepStrictEqual(item, previous.get(item.id)));
    this.items = new Map(loaded.map((item) => [item.id, previous.get(item.id) ?? item]));
    for (const item of changed) this.items.set(item.id, item);
    const removed = [...previous.keys()].filter((id) => !this.items.has(id));
    for (const [listener, hasList] of this.listeners) {
      if (hasList && changed.length + removed.length === 0) continue;
      this.listeners.set(listener, true);
      listener(hasList ? { type: "changes", changed, removed } : { type: "list", items: this.all(), savedAt: null });
      this.source.offlineCache?.save(() => this.all());
    }
  }

  private reportError(error: IsardError): void {
    if (this.closed.aborted) return;
    const count = this.failures?.count ?? 0;
    this.failures = { count: count + 1, pauseMs: isTransient(error) ? backOff(count) : TIMINGS.pollMs };
    this.connection.reportLoad(!isTransient(error));
    this.failingSince = this.waiters.size > 0 ? (this.failingSince ?? Date.now()) : undefined;
    const failingMs = Date.now() - (this.failingSince ?? Date.now());
    if (!isTransient(error) || failingMs > TIMINGS.unreachableMs) this.failWaiters(error);
    for (const listener of this.listeners.keys()) {
      this.listeners.set(listener, false);
      listener({ type: "error", error });
    }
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
      const check = (): void => {
        const state = getState();
        if (last && last.state === state) return;
        last = { state };
        try {
          onChange?.(state);
          if (settled(state)) resolve(state);
        } catch (error) {
          reject(error);
        }
      };
      const waiter = { check, fail: reject };
      this.waiters.add(waiter);
      const release = this.connection.hold();
      finish = () => {
        this.waiters.delete(waiter);
        release();
        this.scheduleLoad();
      };
      this.lastWaitAt = Date.now();
      this.retryNow();
    });
    return abortable(outcome, signal).finally(finish);
  }
}
