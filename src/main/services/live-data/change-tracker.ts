import { isDeepStrictEqual } from "node:util";
import type { ListChanges } from "../../../common/live-list";
import type { Named } from "../../../common/model";
import type { RowChange } from "../../isardvdi/events/read-event";

/** Keeps a list from full reads and single events, and reports what each changed. An unchanged row keeps its identity. */
export class ChangeTracker<Item extends Named> {
  private rows = new Map<string, Item>();
  /** Events that came during a reading, which the server may have made before them. */
  private eventsDuringLoad: RowChange<Item>[] | undefined;

  /** `merge` carries over what only the previous row knows. */
  constructor(private readonly merge: (next: Item, previous: Item) => Item = (next) => next) {}

  get(id: string): Item | undefined {
    return this.rows.get(id);
  }

  all(): Item[] {
    return [...this.rows.values()];
  }

  /** One at a time. */
  async read(load: () => Promise<Item[]>): Promise<ListChanges<Item>> {
    const eventsDuringLoad: RowChange<Item>[] = [];
    this.eventsDuringLoad = eventsDuringLoad;
    const loaded = await load().finally(() => {
      this.eventsDuringLoad = undefined;
    });
    const next = new Map(loaded.map((item) => [item.id, item]));
    for (const { id, item } of eventsDuringLoad) {
      if (item) next.set(id, this.settle(item, next.get(id)));
      else next.delete(id);
    }
    const previous = this.rows;
    this.rows = new Map([...next].map(([id, item]) => [id, this.settle(item, previous.get(id))]));
    return {
      changed: this.all().filter((item) => item !== previous.get(item.id)),
      removed: [...previous.keys()].filter((id) => !next.has(id)),
    };
  }

  apply(change: RowChange<Item>): ListChanges<Item> {
    this.eventsDuringLoad?.push(change);
    const { id, item } = change;
    if (!item) return { changed: [], removed: this.rows.delete(id) ? [id] : [] };
    const previous = this.rows.get(id);
    const next = this.settle(item, previous);
    this.rows.set(id, next);
    return { changed: next === previous ? [] : [next], removed: [] };
  }

  private settle(next: Item, previous: Item | undefined): Item {
    if (!previous) return next;
    const merged = this.merge(next, previous);
    return isDeepStrictEqual(merged, previous) ? previous : merged;
  }
}
