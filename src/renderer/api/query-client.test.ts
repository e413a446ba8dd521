import { QueryObserver } from "@tanstack/react-query";
import { expect, test } from "vitest";
import { AppQueryClient } from "./query-client";

test("a change during a query's first load is shown", async () => {
  const client = new AppQueryClient();
  const files = ["old.txt"];
  const observer = new QueryObserver(client, { queryKey: ["files"], queryFn: async () => [...files] });
  const unsubscribe = observer.subscribe(() => {});
  files.push("new.txt");
  await client.invalidateQueries({ queryKey: ["files"] });
  expect(observer.getCurrentResult().data).toEqual(["old.txt", "new.txt"]);
  unsubscribe();
  client.clear();
});
