import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { TransferBudget } from "./transfer-budget";

test("stalled copies leave a copy its share, which grows when they end, and each item is done once", async () => {
  const budget = new TransferBudget();
  let endOthers;
  const stalled = new Promise((resolve) => (endOthers = resolve));
  for (let count = 0; count < 15; count++) void budget.run(() => budget.forEach("smallFiles", [0], () => stalled));

  const items = [...Array(200).keys()];
  const [begun, inProgress] = [[], []];
  let running = 0;
  const task = async (item) => {
    begun.push(item);
    inProgress.push(++running);
    if (item === 100) endOthers();
    await setImmediate();
    running--;
  };
  await budget.run(() => budget.forEach("smallFiles", items, task));
  expect(begun).toEqual(items);
  expect([Math.max(...inProgress.slice(0, 100)), Math.max(...inProgress)]).toEqual([4, 32]);
});
