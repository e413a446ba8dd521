import { expect, test } from "vitest";
import { IsardError } from "../../common/errors";
import { sleep } from "../system/time";
import { Questions } from "./questions";
import { Tasks } from "./tasks";

const title = { code: "title", params: {}, text: "Copying" };
const untilCancelled = ({ signal }) => sleep(3_600_000, signal);

function watched() {
  const tasks = new Tasks(new Questions());
  const snapshots = [];
  const endings = [];
  tasks.watch((list) => snapshots.push(list));
  tasks.endings.listen((task) => endings.push(task));
  return { tasks, snapshots, endings };
}

test("a task gives its result, and ends in one notification", async () => {
  const { tasks, snapshots, endings } = watched();
  expect(await tasks.run({ title, subject: "d1" }, async () => 42)).toBe(42);
  expect(snapshots.map((list) => list[0]?.state)).toEqual([undefined, "running", "done"]);
  expect(endings).toMatchObject([{ subject: "d1", state: "done" }]);
  tasks.clear();
  expect(snapshots.at(-1)).toEqual([]);
});

test("a failure is kept as data, with the app's next step", async () => {
  const { tasks, endings } = watched();
  tasks.start({ title }, () => Promise.reject(new Error("boom")));
  await expect.poll(() => endings).toMatchObject([{ state: "failed", error: { code: "unexpected" } }]);
  expect(endings[0].error.next).toContain("Help menu");
});

test("a flood of progress becomes one snapshot, of the latest", async () => {
  const { tasks, snapshots } = watched();
  tasks.start({ title }, (ctx) => {
    for (let done = 1; done <= 10_000; done++) ctx.progress({ step: title, amount: { done } });
    return untilCancelled(ctx);
  });
  await expect.poll(() => snapshots.at(-1)[0].progress?.amount.done).toBe(10_000);
  expect(snapshots).toHaveLength(3);
  await tasks.close();
});

test("cancelling stops one task, and clearing leaves a running one", async () => {
  const { tasks, snapshots } = watched();
  tasks.cancel(tasks.start({ title }, untilCancelled));
  tasks.start({ title }, untilCancelled);
  await expect.poll(() => snapshots.at(-1).map(({ state }) => state)).toEqual(["cancelled", "running"]);
  tasks.clear();
  expect(snapshots.at(-1)).toMatchObject([{ state: "running" }]);
  await tasks.close();
  expect(tasks.isBusy).toBe(false);
});

test("a quiet task leaves no trace, and its caller gets the error", async () => {
  const { tasks, snapshots, endings } = watched();
  const failing = tasks.run({ title, quiet: true }, () => Promise.reject(new IsardError("window-needs-app")));
  await expect(failing).rejects.toMatchObject({ code: "window-needs-app" });
  expect([snapshots.at(-1), endings]).toEqual([[], []]);
});

test("a quiet task that nobody waits for still shows its failure", async () => {
  const { tasks, endings } = watched();
  tasks.start({ title, quiet: true }, () => Promise.reject(new IsardError("window-needs-app")));
  await expect.poll(() => endings).toMatchObject([{ error: { code: "window-needs-app" } }]);
});

test("a task that outlives its user neither asks, tells nor ends in front of the next", async () => {
  const questions = new Questions();
  const tasks = new Tasks(questions);
  const shown = [];
  tasks.endings.listen((task) => shown.push(task));
  questions.notices.listen((notice) => shown.push(notice));
  const late = tasks.run({ title }, async ({ prompter }) => {
    questions.close();
    tasks.forgetAll();
    prompter.notify(title);
    await prompter.confirm(title, {});
  });
  await expect(late).rejects.toMatchObject({ code: "cancelled" });
  expect([shown, tasks.isBusy]).toEqual([[], false]);
});
