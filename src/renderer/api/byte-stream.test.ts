import { randomBytes } from "node:crypto";
import { Duplex, PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setImmediate as turn } from "node:timers/promises";
import { createTRPCClient } from "@trpc/client";
import { expect, test } from "vitest";
import { ByteStream, CREDIT_BYTES } from "../../common/byte-stream";
import { IsardError } from "../../common/errors";
import { pipeWithPage, readFromPage } from "../../main/backend/node-streams";
import { PageConnection } from "../../main/backend/page-connection";
import { Questions } from "../../main/backend/questions";
import { procedure, router } from "../../main/backend/router/trpc";
import { errorData } from "./errors";
import { createTrpcLink } from "./trpc-link";

const CHUNK = 16_384;

/** Starts a call that runs `serve` on its byte stream. Returns the page's end, joined by the real link. */
function call(serve) {
  const routes = router({ serve: procedure.mutation(({ ctx }) => serve(ctx.byteStream)) });
  const context = { questions: new Questions(), services: { frontEnd: { log: () => {} } } };
  let connection;
  let events;
  const open = (given) => {
    events = given;
    connection = new PageConnection(routes, async () => context, events.onMessage);
    return { send: (message) => connection.receive(message) };
  };
  const client = createTRPCClient({ links: [createTrpcLink(open, () => {})] });
  const page = new ByteStream();
  const controller = new AbortController();
  const result = client.serve.mutate(undefined, { context: { byteStream: page }, signal: controller.signal });
  const reload = () => {
    connection.close();
    events.onLost();
  };
  return { page, result: result.catch(codeOf), cancel: () => controller.abort(), reload };
}

const codeOf = (error) => errorData(error).code;
const pipe = (duplex) => call((page) => pipeWithPage(duplex, page));

async function settle() {
  for (let turns = 0; turns < 20; turns++) await turn();
}

test("bytes arrive whole and in order in both directions, and so does the end", async () => {
  const { page, result } = pipe(new PassThrough());
  const sent = [1, 0, 3 * CREDIT_BYTES + 7, 5, CREDIT_BYTES].map((size) => randomBytes(size));
  for (const bytes of sent) page.write(bytes);
  page.end();
  expect((await buffer(readFromPage(page))).equals(Buffer.concat(sent))).toBe(true);
  expect(await result).toBeUndefined();
});

test("the end arrives when the last bytes use up the credit and the call returns at once", async () => {
  const source = new PassThrough();
  const { page, result } = pipe(source.end(Buffer.alloc(CREDIT_BYTES)));
  await result;
  expect(await buffer(readFromPage(page))).toHaveLength(CREDIT_BYTES);
});

test("a source that floods waits until the page reads", async () => {
  let made = 0;
  const flood = new Duplex({
    highWaterMark: CHUNK,
    read() {
      made += CHUNK;
      this.push(Buffer.alloc(CHUNK));
    },
  });
  const { page } = pipe(flood);
  for (const round of [1, 2, 3]) {
    await settle();
    expect(made).toBeLessThanOrEqual(round * CREDIT_BYTES + 3 * CHUNK);
    expect(await page.read()).toHaveLength(CREDIT_BYTES);
  }
});

test("the page's write waits until a slow destination has taken the bytes", async () => {
  const destination = new PassThrough({ highWaterMark: CHUNK });
  const { page } = call((stream) => new Promise(() => readFromPage(stream).pipe(destination)));
  let written = 0;
  const writing = (async () => {
    for (; written < 20 * CREDIT_BYTES; written += CHUNK) await page.write(new Uint8Array(CHUNK));
    page.end();
  })();
  await settle();
  expect(written).toBeGreaterThanOrEqual(CREDIT_BYTES);
  expect(written).toBeLessThanOrEqual(4 * CREDIT_BYTES);
  expect(await buffer(destination)).toHaveLength(20 * CREDIT_BYTES);
  await writing;
});

test.each([
  ["cancel", "cancelled"],
  ["reload", "window-disconnected"],
])("a %s destroys the Duplex, and fails the page's waiting read and write", async (how, code) => {
  const stuck = new Duplex({ read() {}, write() {} });
  const opened = pipe(stuck);
  const waiting = [opened.page.read(), opened.page.write(new Uint8Array(9 * CREDIT_BYTES))];
  await settle();
  expect(stuck.destroyed).toBe(false);
  opened[how]();
  expect(await Promise.all([opened.result, ...waiting.map((each) => each.catch(codeOf))])).toEqual([code, code, code]);
  expect(stuck.destroyed).toBe(true);
});

test("a Duplex that opens after its call was cancelled is destroyed", async () => {
  const late = new PassThrough();
  const { cancel } = call((page) => settle().then(() => pipeWithPage(late, page)));
  await turn();
  cancel();
  await expect.poll(() => late.destroyed).toBe(true);
});

test("a cut upload is an error and not an end of file", async () => {
  let received;
  const { page, reload } = call((stream) => (received = buffer(readFromPage(stream))));
  await page.write(new Uint8Array(10));
  await settle();
  reload();
  await expect(received).rejects.toMatchObject({ code: "cancelled" });
});

test("when the Duplex fails, the page reads its last bytes and then the error", async () => {
  const duplex = new PassThrough();
  const { page, result } = pipe(duplex);
  duplex.write("bye");
  await settle();
  duplex.destroy(new IsardError("declined"));
  expect(await result).toBe("declined");
  expect(Buffer.from(await page.read()).toString()).toBe("bye");
  expect(await page.read().catch(codeOf)).toBe("declined");
});

test("a page that sends more than its credit loses the stream", async () => {
  let stream;
  const { page } = call((given) => new Promise(() => (stream = given)));
  await page.write(new Uint8Array(CREDIT_BYTES));
  await settle();
  expect(stream.signal.aborted).toBe(false);
  page.credit = 1;
  await page.write(new Uint8Array(1));
  expect(stream.signal.reason).toBeInstanceOf(RangeError);
});
