import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { IsardError } from "../../../common/errors";
import { readDesktop } from "../../isardvdi/parsers/desktops";
import { Storage } from "../../system/storage";
import { OFFLINE_CACHE_FILE, OfflineCache } from "./offline-cache";
import { LiveWatcher } from "./watcher";

const desktop = (id, state = "Stopped") => readDesktop({ id, name: id, state });
const isStarted = (seen) => seen?.state === "Started";
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const unreachable = () => new IsardError("unreachable", { host: "school", reason: "ENETUNREACH" });

/** A server whose list takes 50 ms to arrive, and is made when the request does. */
function setUp(rows = [desktop("a")], deps = {}) {
  const server = {
    rows,
    lists: 0,
    takes: 0,
    notices: [],
    sockets: 0,
    blocked: false,
    fault: undefined,
    open: undefined,
  };
  const api = {
    async desktops() {
      server.lists++;
      const made = structuredClone(server.rows);
      await new Promise((resolve) => setTimeout(resolve, 50));
      if (server.fault) throw server.fault;
      return made;
    },
    async takeNotices() {
      server.takes++;
      await new Promise((resolve) => setTimeout(resolve, 50));
      if (server.fault) throw server.fault;
      return server.notices.splice(0);
    },
  };
  const listen = async (handlers, signal) => {
    await new Promise((resolve) => setTimeout(resolve, 20));
    if (server.blocked || signal.aborted) throw new Error("blocked");
    server.sockets++;
    await new Promise((drop) => {
      server.open = { emit: handlers.onEvent, drop };
      signal.addEventListener("abort", drop);
      handlers.onOpen();
    });
    server.open = undefined;
  };
  const set = (id, state) => {
    server.rows = server.rows.map((row) => (row.id === id ? desktop(id, state) : row));
    server.open?.emit({ type: "desktops" });
  };
  const watcher = new LiveWatcher({ api, listen, log: () => {}, ...deps });
  onTestFinished(() => watcher.close());
  return { server, watcher, set };
}

function record(source) {
  const seen = [];
  return Object.assign(seen, { stop: source.subscribe((update) => seen.push(update)) });
}

const statuses = (events) => events.flatMap((event) => event.status ?? []);

describe("the watcher", () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it("takes the server's notices once, only for a window, and keeps them until one is open", async () => {
    const { server, watcher } = setUp();
    server.notices = [{ level: "info", title: null, text: "Closed on Friday" }];
    record(watcher.desktops);
    await pass(1000);
    expect(server.takes).toBe(0);

    record(watcher).stop();
    await pass(1000);
    const [first, second] = [record(watcher), await pass(1000).then(() => record(watcher))];
    await pass(1000);
    expect(first.flatMap((event) => event.text ?? [])).toEqual(["Closed on Friday"]);
    expect(second.flatMap((event) => event.text ?? [])).toEqual([]);
    expect(server.takes).toBe(1);
  });

  it("asks for the notices again when the server is back", async () => {
    const { server, watcher } = setUp();
    Object.assign(server, { fault: unreachable(), blocked: true, notices: [{ text: "Sorry" }] });
    const events = record(watcher);
    await pass(5000);
    Object.assign(server, { fault: undefined, blocked: false });
    await pass(60_000);
    expect(events.flatMap((event) => event.text ?? [])).toEqual(["Sorry"]);
  });

  it("serves thirty waits with one socket and a few lists, and then holds nothing", async () => {
    const ids = Array.from({ length: 30 }, (_, index) => `pc-${index}`);
    const { server, watcher, set } = setUp(ids.map((id) => desktop(id, "Starting")));
    const waits = ids.slice(0, 16).map((id) => watcher.desktops.waitFor(id, isStarted));
    await pass(200);
    waits.push(...ids.slice(16).map((id) => watcher.desktops.waitFor(id, isStarted)));
    await pass(200);
    for (const id of ids) set(id, "Started");
    await pass(300);

    expect((await Promise.all(waits)).map(({ id }) => id)).toEqual(ids);
    await pass(0);
    expect(server).toMatchObject({ sockets: 1, lists: 3, open: undefined });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("makes no request while the socket is up", async () => {
    const { server, watcher } = setUp();
    record(watcher.desktops);
    await pass(1000);
    const lists = server.lists;
    await pass(3_600_000);
    expect(server.lists).toBe(lists);
  });

  it("does not answer a wait with a state from before it", async () => {
    const { server, watcher, set } = setUp([desktop("a", "Failed")]);
    record(watcher.desktops);
    await pass(1000);
    server.rows = [desktop("a", "Starting")];
    const wait = watcher.desktops.waitFor("a", ({ state }) => state !== "Starting");
    await pass(1000);
    set("a", "Started");
    await pass(300);
    expect((await wait).state).toBe("Started");
  });

  it("does not answer a wait with a list that was requested before it", async () => {
    const { server, watcher } = setUp();
    void watcher.desktops.refresh();
    await pass(10);
    server.rows = [desktop("a", "Starting")];
    const wait = watcher.desktops.waitFor("a", () => true);
    await pass(1000);
    expect((await wait).state).toBe("Starting");
  });

  it("loads again for an event that comes during a load", async () => {
    const { watcher, set } = setUp();
    record(watcher.desktops);
    await pass(1000);
    void watcher.desktops.refresh();
    await pass(10);
    set("a", "Starting");
    await pass(1000);
    expect(watcher.desktops.all()).toMatchObject([{ state: "Starting" }]);
  });

  it("loads four times a second under a stream of events, and not at all for a list that is not in use", async () => {
    const { server, watcher, set } = setUp();
    const updates = record(watcher.desktops);
    await pass(1000);
    server.lists = 0;
    for (let count = 0; count < 200; count++) await pass(10).then(() => set("a", "Stopped"));
    expect([server.lists, updates.length]).toEqual([8, 1]);
    updates.stop();
    await pass(60_000);
    expect(server.lists).toBe(8);
  });

  it("sends the list once, then only what changed", async () => {
    const { server, watcher, set } = setUp([desktop("a"), desktop("b")]);
    const updates = record(watcher.desktops);
    await pass(1000);
    set("a", "Starting");
    await pass(1000);
    server.rows.pop();
    set("a", "Starting");
    await pass(1000);
    expect([...updates]).toEqual([
      { type: "list", items: [desktop("a"), desktop("b")], savedAt: null },
      { type: "changes", changed: [desktop("a", "Starting")], removed: [] },
      { type: "changes", changed: [], removed: ["b"] },
    ]);
  });

  it("keeps a place in the queue until the state changes", async () => {
    const { server, watcher, set } = setUp([desktop("a", "Starting")]);
    record(watcher.desktops);
    await pass(1000);
    server.open.emit({ type: "queue", id: "a", position: 7 });
    set("a", "Starting");
    await pass(1000);
    expect(watcher.desktops.all()[0].queuePosition).toBe(7);
    set("a", "Started");
    server.open.emit({ type: "queue", id: "a", position: 1 });
    await pass(1000);
    expect(watcher.desktops.all()[0].queuePosition).toBeNull();
  });

  it("tells of a burst of changes once, and finds a warning's desktop by its name", async () => {
    const { server, watcher } = setUp();
    const events = record(watcher);
    await pass(1000);
    server.open.emit({ type: "shutdown-warning", desktopId: "", name: "a" });
    for (let count = 0; count < 100; count++) server.open.emit({ type: "changed", subject: "deployments" });
    await pass(5000);
    expect(events.slice(2)).toEqual([
      { type: "shutdown-warning", desktopId: "a", name: "a" },
      { type: "changed", subject: "deployments" },
    ]);
  });

  it("polls where the socket is blocked, and stops when it opens", async () => {
    const { server, watcher, set } = setUp([desktop("a", "Starting")]);
    server.blocked = true;
    const events = record(watcher);
    const wait = watcher.desktops.waitFor("a", isStarted);
    await pass(3000);
    set("a", "Started");
    await pass(1500);
    expect((await wait).state).toBe("Started");

    server.blocked = false;
    await pass(31_000);
    const lists = server.lists;
    await pass(600_000);
    expect(server.lists).toBe(lists);
    expect(statuses(events)).toEqual(["connecting", "polling", "live"]);
  });

  it("goes offline, and catches up when the network returns", async () => {
    const { server, watcher, set } = setUp();
    const events = record(watcher);
    const updates = record(watcher.desktops);
    await pass(1000);
    Object.assign(server, { blocked: true, fault: unreachable() });
    server.open.drop();
    await pass(300_000);
    set("a", "Started");
    expect(updates.at(-1)).toMatchObject({ type: "error", error: { code: "unreachable" } });
    expect(server.lists).toBeLessThan(25);

    Object.assign(server, { blocked: false, fault: undefined });
    watcher.reconnect();
    await pass(500);
    expect(updates.at(-1)).toMatchObject({ type: "list", items: [{ state: "Started" }] });
    expect(statuses(events)).toEqual(["connecting", "live", "offline", "live"]);
    expect(events).toContainEqual({ type: "changed", subject: "templates" });
  });

  it("notices that the computer slept, though the socket still looks open", async () => {
    const { server, watcher } = setUp();
    record(watcher.desktops);
    await pass(1000);
    server.rows = [desktop("a", "Started")];
    vi.setSystemTime(Date.now() + 3_600_000);
    await pass(21_000);
    expect(server.sockets).toBe(2);
    expect(watcher.desktops.all()[0].state).toBe("Started");
  });

  it("ends a wait whose event is late or lost", async () => {
    const { server, watcher } = setUp([desktop("a", "Starting")]);
    const wait = watcher.desktops.waitFor("a", isStarted);
    await pass(1000);
    server.rows = [desktop("a", "Started")];
    await pass(1100);
    expect((await wait).state).toBe("Started");
  });

  it("reads again after a failure under an open socket", async () => {
    const { server, watcher } = setUp([desktop("a", "Started")]);
    server.fault = new IsardError("server-down", { host: "school", status: 502 });
    const wait = watcher.desktops.waitFor("a", isStarted);
    await pass(5000);
    server.fault = undefined;
    await pass(10_000);
    expect((await wait).state).toBe("Started");
  });

  it.each([
    ["at once on a refusal", new IsardError("maintenance", { host: "school" }), 200],
    ["after a minute without the server", unreachable(), 100_000],
  ])("fails a wait %s", async (_, fault, ms) => {
    const { server, watcher } = setUp();
    server.fault = fault;
    const wait = watcher.desktops.waitFor("a", isStarted).catch((error) => error);
    await pass(ms);
    expect(await wait).toBe(fault);
    await pass(100);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("lets one wait be cancelled without disturbing another", async () => {
    const { watcher, set } = setUp();
    const controller = new AbortController();
    const cancelled = watcher.desktops.waitFor("a", isStarted, controller).catch((error) => error);
    const kept = watcher.desktops.waitFor("a", isStarted);
    await pass(30);
    controller.abort("enough");
    await pass(200);
    set("a", "Started");
    await pass(300);
    expect([await cancelled, (await kept).state]).toEqual(["enough", "Started"]);
  });

  it("shows the last known list while the server is out of reach", async () => {
    const known = { items: [desktop("a")], savedAt: "2026-03-02T09:30:00.000Z" };
    const { server, watcher } = setUp([], { offlineCache: { read: async () => known, save() {}, close() {} } });
    Object.assign(server, { blocked: true, fault: unreachable() });
    const updates = record(watcher.desktops);
    await pass(500);
    expect(updates.slice(0, 2)).toMatchObject([{ type: "list", ...known }, { type: "error" }]);
  });
});

describe("the last known desktops", () => {
  const open = (folder) => new OfflineCache(new Storage(folder, () => {}).file(OFFLINE_CACHE_FILE), () => {});

  it("are kept for the next start", async () => {
    const folder = scratchFolder();
    expect(await open(folder).read()).toBeUndefined();
    open(folder).save(() => [desktop("a")]);
    await expect.poll(() => open(folder).read()).toMatchObject({ items: [desktop("a")] });
  });

  it("open from format 1", async () => {
    const folder = scratchFolder();
    copyFileSync("e2e/fixtures/stored/last-known-desktops.v1.json", join(folder, OFFLINE_CACHE_FILE.name));
    // The file was saved before desktops had their network cards and pictures.
    const { interfaces: _interfaces, picture: _picture, ...saved } = desktop("a");
    expect(await open(folder).read()).toEqual({ items: [saved], savedAt: "2026-03-02T09:30:00.000Z" });
  });
});
