import { type IsardError, toIsardError } from "../../../common/errors";
import type { ListChanges } from "../../../common/live-list";
import type { Named } from "../../../common/model";
import type { RowChange } from "../../isardvdi/events/read-event";
import { ChangeTracker } from "./change-tracker";
import { isTransient } from "./transient-errors";
import type { Feed, FeedUpdate, FeedWaitOptions } from "./types";

/** How long a wait outlasts a server that cannot be reached. */
const TIMEOUT_MS = 60_000;

/** What a feed needs from the connection that it shares with the others. */
export interface FeedConnection {
  /** Keeps the connection up, and this feed read, until the result is called. */
  hold(): () => void;
  /** Names the open socket, which a reading must span to be kept up to date by events. */
  socket(): object | undefined;
  /** Has the feeds that are behind read soon. */
  catchUp(): void;
  retryLater(): void;
}

export interface FeedSource<Item> {
  load(signal: AbortSignal): Promise<Item[]>;
  merge?(next: Item, previous: Item): Item;
  lastKnown?: {
    read(): Promise<{ items: Item[]; savedAt: string } | undefined>;
    save(items: () => Item[]): void;
  };
}

interface Waiter {
  /** Whether what the feed holds may answer it. */
  hasFreshData: boolean;
  check(): void;
  fail(error: unknown): void;
}

type Listener<Item> = (update: FeedUpdate<Item>) => void;

export class ListFeed<Item extends Named> implements Feed<Item> {
  private readonly list: ChangeTracker<Item>;
  /** True for a listener that has the current list, and needs only changes. */
  private readonly listeners = new Map<Listener<Item>, boolean>();
  private readonly waiters = new Set<Waiter>();
  private readOn: object | undefined;
  private reading: Promise<unknown> = Promise.resolve();
  private nextReading: Promise<void> | undefined;
  private failingSince: number | undefined;

  constructor(
    private readonly source: FeedSource<Item>,
    private readonly line: FeedConnection,
    private readonly closed: AbortSignal,
  ) {
    this.list = new ChangeTracker(source.merge);
    closed.addEventListener("abort", () => this.failWaiters(closed.reason), { once: true });
  }

  get isAwaited(): boolean {
    return this.waiters.size > 0;
  }

  /** Somebody needs it, and events alone will not do. */
  get isBehind(): boolean {
    if (this.listeners.size === 0 && !this.isAwaited) return false;
    return !this.isCurrent || [...this.waiters].some((waiter) => !waiter.hasFreshData);
  }

  private get isCurrent(): boolean {
    return this.readOn !== undefined && this.readOn === this.line.socket();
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
    const release = this.line.hold();
    if (this.isCurrent) own({ type: "list", items: this.list.all(), savedAt: null });
    else void this.sendInitialList(own);
    return () => {
      if (this.listeners.delete(own)) release();
    };
  }

  async refresh(signal?: AbortSignal): Promise<Item[]> {
    // A reading under way may have left before the caller's write, so callers share the next one.
    this.nextReading ??= this.reading.then(() => this.read());
    this.reading = this.nextReading.catch(() => {});
    await abortable(this.nextReading, signal);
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

  apply(change: RowChange<Item>): void {
    const difference = this.list.apply(change);
    if (difference.changed.length + difference.removed.length === 0) return;
    this.announce(difference);
    if (this.isCurrent) this.checkWaiters();
  }

  private async sendInitialList(listener: Listener<Item>): Promise<void> {
    const known = await this.source.lastKnown?.read();
    if (this.listeners.get(listener) !== false) return;
    if (known) listener({ type: "list", ...known });
    // A failure reaches the listener as an update.
    await this.refresh().catch(() => {});
  }

  private async read(): Promise<void> {
    this.nextReading = undefined;
    const socket = this.line.socket();
    const waiting = [...this.waiters];
    let difference: ListChanges<Item>;
    try {
      difference = await this.list.read(() => this.source.load(this.closed));
    } catch (thrown) {
      this.readOn = undefined;
      this.report(toIsardError(thrown));
      this.line.retryLater();
      throw thrown;
    }
    this.readOn = socket;
    this.failingSince = undefined;
    for (const waiter of waiting) waiter.hasFreshData = true;
    this.announce(difference, true);
    this.checkWaiters();
  }

  private report(error: IsardError): void {
    if (this.closed.aborted) return;
    this.failingSince = this.isAwaited ? (this.failingSince ?? Date.now()) : undefined;
    if (!isTransient(error) || Date.now() - (this.failingSince ?? Date.now()) > TIMEOUT_MS) this.failWaiters(error);
    for (const listener of this.listeners.keys()) {
      this.listeners.set(listener, false);
      listener({ type: "error", error });
    }
  }

  private announce(difference: ListChanges<Item>, isWhole = false): void {
    const hasChanges = difference.changed.length + difference.removed.length > 0;
    for (const [listener, hasList] of this.listeners) {
      if (hasList ? !hasChanges : !isWhole) continue;
      this.listeners.set(listener, true);
      listener(hasList ? { type: "changes", ...difference } : { type: "list", items: this.list.all(), savedAt: null });
      this.source.lastKnown?.save(() => this.list.all());
    }
  }

  private checkWaiters(): void {
    for (const waiter of this.waiters) if (waiter.hasFreshData) waiter.check();
  }

  private failWaiters(error: unknown): void {
    this.failingSince = undefined;
    for (const waiter of this.waiters) waiter.fail(error);
  }

  private async wait<Seen>(
    see: () => Seen,
    settled: (seen: Seen) => boolean,
    { signal, onChange }: FeedWaitOptions<Seen> = {},
  ): Promise<Seen> {
    this.closed.throwIfAborted();
    signal?.throwIfAborted();
    let finish = (): void => {};
    const outcome = new Promise<Seen>((resolve, reject) => {
      let last: { seen: Seen } | undefined;
      const waiter: Waiter = {
        // A state that would end the wait may predate the caller's write. Any other is followed by events.
        hasFreshData: this.isCurrent && isPending(() => settled(see())),
        fail: reject,
        check: () => {
          const seen = see();
          if (last && last.seen === seen) return;
          last = { seen };
          try {
            onChange?.(seen);
            if (!settled(seen)) return;
            resolve(seen);
          } catch (error) {
            reject(error);
          }
          this.waiters.delete(waiter);
        },
      };
      this.waiters.add(waiter);
      const release = this.line.hold();
      finish = () => {
        this.waiters.delete(waiter);
        release();
      };
      if (!waiter.hasFreshData) this.line.catchUp();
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

/** Stops waiting for shared work, without stopping the work. */
function abortable<T>(ctx: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return ctx;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    ctx.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
