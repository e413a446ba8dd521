import { createTRPCClient } from "@trpc/client";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { ByteStream } from "../../common/byte-stream";
import { IsardError } from "../../common/errors";
import { PageConnection } from "../../main/backend/page-connection";
import { Questions } from "../../main/backend/questions";
import { toSubscription } from "../../main/backend/router/subscription";
import { procedure, router } from "../../main/backend/router/trpc";
import { Emitter } from "../../main/system/emitter";
import { CANCELLED, DISCONNECTED, errorData } from "./errors";
import { createTrpcLink } from "./trpc-link";

/** The page's link joined to the main process's connection, by a channel that the test can cut. */
function joined() {
  const feed = new Emitter();
  const questions = new Questions();
  const state = { log: [], asked: [] };
  questions.watch((open) => {
    state.asked = open;
  });
  const routes = router({
    signIn: procedure.input(z.object({ password: z.string().check(z.maxLength(3)) })).mutation(() => "in"),
    refuse: procedure.query(() => Promise.reject(new IsardError("file-missing", { path: "/x" }))),
    crash: procedure.query(() => Promise.reject(new TypeError("oops"))),
    ask: procedure.mutation(({ ctx }) => ctx.operation.prompter.text({ text: "Name?" })),
    news: procedure.subscription(({ signal }) => toSubscription(signal, ({ emit }) => feed.listen(emit))),
    brief: procedure.subscription(({ signal }) =>
      toSubscription(signal, ({ emit, fail }) => {
        emit("last words");
        fail(new IsardError("declined"));
        return () => {};
      }),
    ),
  });
  const context = { questions, services: { frontEnd: { log: (line) => state.log.push(line) } } };
  let events;
  const connect = () => new PageConnection(routes, async () => context, events.onMessage);
  const open = (given) => {
    events = given;
    return { send: (text) => connection.receive(text) };
  };
  const client = createTRPCClient({ links: [createTrpcLink(open, () => {})] });
  let connection = connect();
  const cutAndRestore = () => {
    connection.close();
    events.onLost();
    connection = connect();
    events.onRestored();
  };
  return { client, feed, questions, state, cutAndRestore, receive: (text) => connection.receive(text) };
}

test("an error reaches the page as data, and its stack only reaches the log", async () => {
  const { client, state } = joined();
  expect(await client.refuse.query().catch(errorData)).toMatchObject({ code: "file-missing", params: { path: "/x" } });
  const crash = await client.crash.query().catch((error) => error.shape);
  expect(crash.data).toMatchObject({ code: "unexpected", params: { reason: "oops" } });
  expect(JSON.stringify(crash)).not.toContain("link.test");
  expect(state.log.at(-1)).toContain("link.test");
});

test("bad input is named by its field, never by its value", async () => {
  const { client, state } = joined();
  const error = await client.signIn.mutate({ password: "hunter2" }).catch(errorData);
  expect(error).toMatchObject({ code: "window-bad-input", params: { reason: "password" } });
  expect(JSON.stringify([error, state.log])).not.toContain("hunter2");
});

test("a mutation asks the window, and cancelling it withdraws the question", async () => {
  const { client, questions, state } = joined();
  const controller = new AbortController();
  const cancelled = client.ask.mutate(undefined, { signal: controller.signal }).catch(errorData);
  const answered = client.ask.mutate();
  await expect.poll(() => state.asked).toHaveLength(2);
  controller.abort();
  await expect.poll(() => state.asked).toHaveLength(1);
  questions.answer(state.asked[0].id, "Núria");
  expect([await cancelled, await answered]).toEqual([CANCELLED, "Núria"]);
});

test("a subscription gives what it had before its error", async () => {
  const heard = [];
  joined().client.brief.subscribe(undefined, {
    onData: (text) => heard.push(text),
    onError: (error) => heard.push(errorData(error).code),
  });
  await expect.poll(() => heard).toEqual(["last words", "declined"]);
});

test("after a lost channel a subscription resumes, and nothing else is sent twice", async () => {
  const { client, feed, state, cutAndRestore } = joined();
  const heard = [];
  const lasting = client.news.subscribe(undefined, { onData: (news) => heard.push(news) });
  client.news.subscribe(undefined, {
    context: { byteStream: new ByteStream() },
    onError: (error) => heard.push(errorData(error).code),
  });
  const asking = client.ask.mutate().catch(errorData);
  await expect.poll(() => state.asked).toHaveLength(1);

  cutAndRestore();
  expect(await asking).toEqual(DISCONNECTED);
  await client.signIn.mutate({ password: "" });
  await expect.poll(() => feed.hasListeners).toBe(true);
  feed.emit("again");
  await expect.poll(() => heard).toEqual(["window-disconnected", "again"]);
  expect(state.asked).toEqual([]);

  lasting.unsubscribe();
  await expect.poll(() => feed.hasListeners).toBe(false);
});

test("malformed messages leave the connection working", async () => {
  const { client, receive } = joined();
  const call = fc.record({ id: fc.integer({ max: -1 }), type: fc.constant("query"), path: fc.string() });
  fc.assert(fc.property(fc.oneof(fc.string(), fc.uint8Array(), fc.json(), call.map(JSON.stringify)), receive), {
    seed: 1,
  });
  expect(await client.signIn.mutate({ password: "abc" })).toBe("in");
});

test("the page's own errors say what the catalog says", () => {
  for (const error of [CANCELLED, DISCONNECTED, errorData(new Error("why"))]) {
    expect(error).toEqual(new IsardError(error.code, error.params).describe("app"));
    expect(errorData(error)).toBe(error);
  }
});
