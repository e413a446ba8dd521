import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { IsardError } from "../../../common/errors";
import { batchError } from "../../../common/outcomes";
import { runOnMany } from "./run-on-many";

const numbers = (count) => Array.from({ length: count }, (_, index) => index);

test("keeps to its limit, goes on past a failure, and answers in order", async () => {
  let [active, most] = [0, 0];
  const run = async (item) => {
    most = Math.max(most, ++active);
    for (let turn = item; turn < 10; turn++) await tick();
    active--;
    if (item === 2) throw new Error("broken");
    return item * 2;
  };
  const outcomes = await runOnMany(numbers(7), { run, limit: 3 }, {});
  expect(most).toBe(3);
  expect(outcomes.map((outcome) => outcome.value ?? outcome.error.code)).toEqual([0, 2, "unexpected", 6, 8, 10, 12]);
});

test("waiting does not hold up the items behind", async () => {
  let release;
  const lastHasRun = new Promise((resolve) => {
    release = resolve;
  });
  const run = async (item) => (item === 4 ? release() : item);
  const counts = [];
  const progress = ({ amount }) => counts.push(amount.done);
  await runOnMany(numbers(5), { run, wait: () => lastHasRun, limit: 1 }, { progress });
  expect(counts).toEqual([0, 1, 2, 3, 4, 5]);
});

test("cancelling keeps the finished outcomes, names the unfinished, and begins nothing more", async () => {
  const controller = new AbortController();
  const begun = [];
  const run = async (item) => {
    begun.push(item);
    controller.abort(new IsardError("cancelled"));
  };
  const batch = runOnMany(numbers(5), { run, limit: 1 }, { signal: controller.signal });
  expect((await batch).map(({ ok, error }) => ok || error.code)).toEqual([true, ...Array(4).fill("cancelled")]);
  expect(begun).toEqual([0]);
});

test("its error names the failures, and is a timeout only if each is", () => {
  const failed = (name, error) => ({ item: { name }, ok: false, error });
  const done = { item: { name: "a" }, ok: true };
  const late = failed("b", new IsardError("desktop-timeout", { name: "b", state: "Starting", seconds: 1 }));
  const broken = failed("c", new IsardError("desktop-failed", { name: "c" }));
  expect(batchError([done])).toBeUndefined();
  expect(batchError([done, late]).kind).toBe("timeout");
  expect(batchError([done, late, broken])).toMatchObject({ kind: "failure", message: '2 of 3 failed: "b", "c".' });
});
