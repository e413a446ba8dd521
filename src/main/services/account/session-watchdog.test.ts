import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { Storage } from "../../system/storage";
import { SessionStore } from "./session-store";
import { readWatchedSession } from "./session-watchdog";

const profile = { name: "school", origin: "https://127.0.0.1" };
const session = (token) => ({ token, origin: profile.origin, renewAt: 1, clockOffsetMs: 0 });

test("the watchdog is told of each token in memory and of its end, and of no stored one", async () => {
  const told = [];
  const store = new SessionStore(new Storage(scratchFolder(), () => {}), async (_, now) => told.push(now?.token));
  await store.keep(profile, session("first"), false);
  const record = store.record(profile);
  await record.update(() => ({ session: session("renewed") }));
  await store.wipe(profile);
  await record.update(() => ({ session: session("late") }));
  await store.keep(profile, session("second"), false);
  await store.keep(profile, session("stored"), true);
  expect(told).toEqual(["first", "renewed", undefined, "second", undefined]);
});

test.each([
  ['{"token":"a"}\n{"token":"b"}\n', { token: "b" }],
  ['{"token":"a"}\n{"tok', { token: "a" }],
  ['{"token":"a"}\nnull\n', null],
])("after %j the watchdog revokes %j", async (lines, expected) => {
  expect(await readWatchedSession(Readable.from([lines]))).toEqual(expected);
});
