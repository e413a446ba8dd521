import { expect, test } from "vitest";
import { liveFeed } from "./live";

test("a burst of events is one message, with each item's last word", async () => {
  let send;
  const subscribe = (listener) => {
    send = listener;
    listener({ type: "list", items: [], savedAt: null });
    return () => {};
  };
  const updates = liveFeed(undefined, async () => ({ subscribe }));
  expect((await updates.next()).value.type).toBe("list");

  for (let n = 0; n < 1000; n++) send({ type: "changes", changed: [{ id: `${n % 3}`, name: `${n}` }], removed: [] });
  send({ type: "changes", changed: [], removed: ["1", "2"] });
  send({ type: "changes", changed: [{ id: "2", name: "back" }], removed: [] });
  expect((await updates.next()).value).toEqual({
    type: "changes",
    changed: [
      { id: "0", name: "999" },
      { id: "2", name: "back" },
    ],
    removed: ["1"],
  });
  await updates.return();
});
