import { once } from "node:events";
import { createServer } from "node:http";
import net from "node:net";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { Connector } from "./connector";

function connect(env = {}, systemProxy = undefined) {
  const connector = new Connector({ environment: { env }, systemProxy, log() {} });
  onTestFinished(() => connector.close());
  return connector;
}

/** Answers with each handler in turn, and with the last from then on. */
async function serve(...handlers) {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push(request);
    (handlers[seen.length - 1] ?? handlers.at(-1))(response, request);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { server, seen, url: `http://127.0.0.1:${server.address().port}/` };
}

const ok = (response) => response.end("ok");
const status = (code, headers) => (response) => response.writeHead(code, headers).end();
const half = (response, then) => response.writeHead(200, { "content-length": 10 }).write("half", then);
const reset = (response) => half(response, () => response.destroy());
const stall = (response) => half(response);

test("the body of a DELETE arrives", async () => {
  const { url } = await serve(async (response, request) => response.end(await text(request)));
  expect((await connect().request({ url, method: "DELETE", body: "Núria" })).body).toBe("Núria");
});

test("a repeatable request outlasts a reset and a 429, and is tried three times at most", async () => {
  const mended = await serve(reset, status(429, { "retry-after": "0" }), ok);
  expect(await connect().request({ url: mended.url, repeatable: true })).toMatchObject({ status: 200, body: "ok" });
  const down = await serve(status(503, { "retry-after": "0" }));
  expect((await connect().request({ url: down.url, repeatable: true })).status).toBe(503);
  expect(down.seen).toHaveLength(3);
  const closed = await serve(status(429, { "retry-after": new Date(Date.now() + 600_000).toUTCString() }));
  expect((await connect().request({ url: closed.url, repeatable: true })).status).toBe(429);
  expect(closed.seen).toHaveLength(1);
});

test("any other request is sent once, on a connection of its own", async () => {
  const { url, seen } = await serve(ok, ok, status(503), reset);
  const connector = connect();
  await connector.request({ url, repeatable: true });
  await connector.request({ url, repeatable: true });
  expect((await connector.request({ url, repeatable: false })).status).toBe(503);
  await expect(connector.request({ url, repeatable: false })).rejects.toMatchObject({ code: "reply-lost" });
  expect(seen.map(({ socket }) => socket === seen[0].socket)).toEqual([true, true, false, false]);
});

test.each([
  [true, "reply-timeout"],
  [false, "reply-lost"],
])("a reply that never ends (repeatable: %s) is %s", async (repeatable, code) => {
  const { url } = await serve(stall);
  await expect(connect().request({ url, repeatable, timeoutSeconds: 1.5 })).rejects.toMatchObject({ code });
});

test("a request that reached nobody is not lost", async () => {
  const { url, server } = await serve(ok);
  const secure = connect().request({ url: url.replace("http", "https"), repeatable: false });
  await expect(secure).rejects.toMatchObject({ code: "tls-failed" });
  await once(server.close(), "close");
  await expect(connect().request({ url, repeatable: false })).rejects.toMatchObject({ code: "unreachable" });
});

test("a reply over the limit is refused", async () => {
  const { url } = await serve((response) => response.end("x".repeat(2000)));
  await expect(connect().request({ url, repeatable: true, maxBytes: 1000 })).rejects.toMatchObject({
    code: "reply-too-large",
  });
});

test("an abort rejects with its reason", async () => {
  const controller = new AbortController();
  const { url } = await serve(() => controller.abort(new Error("enough")));
  await expect(connect().request({ url, repeatable: true, signal: controller.signal })).rejects.toThrow("enough");
});

test("a token follows a redirect only within its origin, and a loop ends", async () => {
  const other = await serve(ok);
  const first = await serve(status(302, { location: "/again" }), status(302, { location: other.url }));
  const { body } = await connect().download({ url: first.url, headers: { Authorization: "Bearer t" } });
  expect(await text(body)).toBe("ok");
  const tokens = [...first.seen, ...other.seen].map(({ headers }) => headers.authorization);
  expect(tokens).toEqual(["Bearer t", "Bearer t", undefined]);
  const loop = await serve(status(302, { location: "/" }));
  await expect(connect().download({ url: loop.url })).rejects.toMatchObject({ code: "redirect-refused" });
});

test.each([
  ["connection-lost", reset],
  ["reply-timeout", stall],
])("a download that breaks off ends in %s", async (code, handler) => {
  const { url } = await serve(handler);
  const { body } = await connect().download({ url, timeoutSeconds: 1.5 });
  await expect(text(body)).rejects.toMatchObject({ code });
});

test("a greeting that shares a packet with the proxy's answer is kept", async () => {
  const { server, url } = await serve(ok);
  server.on("connect", (request, socket) => socket.end(`HTTP/1.1 200 OK\r\n\r\nSSH-2.0 ${request.url}`));
  const socket = await connect({ HTTPS_PROXY: url }).socket({ host: "::1", port: 22 });
  const [greeting] = await once(socket, "data");
  expect(String(greeting)).toBe("SSH-2.0 [::1]:22");
  socket.destroy();
});

async function closedAddress() {
  const { server, url } = await serve(ok);
  await once(server.close(), "close");
  return new URL(url).host;
}

test("the system's proxy list is tried in order, and a proxy that is down is then tried last", async () => {
  const [{ url }, down] = [await serve(ok), await closedAddress()];
  const connector = connect({}, async () => `PROXY ${down}; DIRECT`);
  const destination = { host: "127.0.0.1", port: 443 };
  expect(await connector.proxyFor(destination)).toMatchObject({ host: "127.0.0.1" });
  expect((await connector.request({ url, repeatable: false })).body).toBe("ok");
  expect(await connector.proxyFor(destination)).toBeUndefined();
  const alone = connect({}, async () => `PROXY ${down}`).request({ url, repeatable: false });
  await expect(alone).rejects.toMatchObject({ code: "proxy-unreachable" });
});

test("a proxy that never answers leaves time for the next, whose refusal is the error", async () => {
  const [silent, guarded] = [await serve(ok), await serve(ok)];
  silent.server.on("connect", (_request, socket) => onTestFinished(() => socket.destroy()));
  guarded.server.on("connect", (_request, socket) => socket.end("HTTP/1.1 407 No\r\n\r\n"));
  const list = `PROXY ${new URL(silent.url).host}; PROXY ${new URL(guarded.url).host}; DIRECT`;
  const url = `http://${await closedAddress()}/`;
  const request = connect({ ISARD_HTTP_TIMEOUT: "8" }, async () => list).request({ url, repeatable: false });
  await expect(request).rejects.toMatchObject({ code: "proxy-needs-password" });
});

test("each address of a host gets two seconds to connect", async () => {
  const { url } = await serve(ok);
  const opened = vi.spyOn(net.Socket.prototype, "connect");
  await connect().request({ url, repeatable: false });
  expect(opened.mock.calls.flat(2)[0]).toMatchObject({ autoSelectFamilyAttemptTimeout: 2000 });
});
