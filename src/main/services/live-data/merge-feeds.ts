import type { IsardError } from "../../../common/errors";
import { applyListUpdate, type LiveList } from "../../../common/live-list";
import type { Feed } from "./types";

type Subscribable<Item> = Pick<Feed<Item>, "subscribe">;

/** One list made of several. It is sent once all of them have loaded, and is in error while any of them is. */
export function mergeFeeds<Item extends { id: string }>(feeds: readonly Subscribable<Item>[]): Subscribable<Item> {
  return {
    subscribe(listener) {
      const lists = feeds.map((): LiveList<Item, IsardError> => ({}));
      const unsubscribes = feeds.map((feed, index) =>
        feed.subscribe((update) => {
          lists[index] = applyListUpdate(lists[index], update);
          const error = lists.find((list) => list.error)?.error;
          if (error) return listener({ type: "error", error });
          if (!lists.every(({ items }) => items)) return;
          listener(update.type === "list" ? { ...update, items: lists.flatMap(({ items = [] }) => items) } : update);
        }),
      );
      return () => {
        for (const unsubscribe of unsubscribes) unsubscribe();
      };
    },
  };
}
