import { isDeepStrictEqual } from "node:util";
import type { ListChanges } from "../../../common/live-list";
import type { Named } from "../../../common/model";
import type { ItemChange } from "../../isardvdi/events/read-event";

/** Keeps a list from loads and events, and reports what each changed. An unchanged item stays the same object. */
export class ChangeTracker<Item extends Named> {
  private items = new Map<string, Item>();
  /** The events that came during a load. They are applied again after it, since its reply may be older. */
  private eventsDuringLoad: ItemChange<Item>[] | undefined;

  /** `merge` carries over what only the previous item knows. */
  constructor(private readonly merge: (next: Item, previous: Item) => Item = (next) => next) {}

  get(id: string): Item | undefined {
    return this.items.get(id);
  }

  all(): Item[] {
    return [...this.items.values()];
  }

  /** Loads the whole list, and returns what changed. Calls must not overlap. */
  async read(load: () => Promise<Item[]>): Promise<ListChanges<Item>> {
    const eventsDuringLoad: ItemChange<Item>[] = [];
    this.eventsDuringLoad = eventsDuringLoad;
    const loaded = await load().finally(() => {
      this.eventsDuringLoad = undefined;
    });
    const next = new Map(loaded.map((item) => [item.id, item]));
    for (const { id, item } of eventsDuringLoad) {
      if (item) next.set(id, this.mergeWithPrevious(item, next.get(id)));
      else next.delete(id);
    }
    const previous = this.items;
    this.items = new Map([...next].map(([id, item]) => [id, this.mergeWithPrevious(item, previous.get(id))]));
    return {
      changed: this.all().filter((item) => item !== previous.get(item.id)),
      removed: [...previous.keys()].filter((id) => !next.has(id)),
    };
  }

  apply(change: ItemChange<Item>): ListChanges<Item> {
    this.eventsDuringLoad?.push(change);
    const { id, item } = change;
    if (!item) return { changed: [], removed: this.items.delete(id) ? [id] : [] };
    const previous = this.items.get(id);
    const next = this.mergeWithPrevious(item, previous);
    this.items.set(id, next);
    return { changed: next === previous ? [] : [next], removed: [] };
  }

  private mergeWithPrevious(next: Item, previous: Item | undefined): Item {
    if (!previous) return next;
    const merged = this.merge(next, previous);
    return isDeepStrictEqual(merged, previous) ? previous : merged;
  }
}
