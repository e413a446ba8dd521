import { describe, expect, it, vi } from "vitest";
import { listenToEvents } from "../../src/main/isardvdi/events/socket";
import { GENERATIONS } from "../support/simulator";
import { connect } from "./support";

function record(source) {
  const seen = [];
  source.subscribe((update) => seen.push(update));
  return seen;
}

const statusOf = (events) => () => events.findLast(({ type }) => type === "status").status;
const isStarted = (desktop) => desktop.state === "Started";

describe.each(GENERATIONS)("events on %s", (generation) => {
  it("follow a desktop through the queue, and bring the server's news", async () => {
    const { world, api, watcher } = await connect({ api: generation, desktops: 1 });
    const { id } = world.desktop("desktop-001");
    const events = record(watcher);
    const updates = record(watcher.desktops);
    await expect.poll(statusOf(events)).toBe("live");
    await watcher.desktops.refresh();
    const changes = () => updates.flatMap(({ changed }) => changed ?? []);

    world.settings.parallelStarts = 0;
    await api.startDesktop(id);
    await expect.poll(() => changes().at(-1)).toMatchObject({ state: "Starting", queuePosition: 1 });
    world.settings.parallelStarts = 1;
    world.hypervisor.admitQueued();
    await expect.poll(() => changes().at(-1)).toMatchObject({ state: "Started", ip: "10.2.0.20", queuePosition: null });

    world.settings.timeLimit = { minutes: 60, warnBefore: 5, extendBy: 30, maxExtensions: 1 };
    world.warnOfShutdown(id);
    world.addTemplate({ name: "Another" });
    await expect.poll(() => events).toContainEqual({ type: "changed", subject: "templates" });
    expect(events).toContainEqual(expect.objectContaining({ type: "shutdown-warning", desktopId: id }));
  });

  it("follow a class's desktops, and a download", async () => {
    const { world, api, watcher } = await connect({ api: generation });
    const { students } = world.addClass("1A", 1);
    const { id } = world.addDeployment({ name: "Networks", allowed: { users: [students[0].id] } });
    const desktop = world.desktops.find(({ userId }) => userId === students[0].id);
    const events = record(watcher);
    await expect.poll(statusOf(events)).toBe("live");
    const feeds = [watcher.classDesktops(id), watcher.media];
    await Promise.all(feeds.map((feed) => feed.refresh()));
    const [inClass, inMedia] = feeds.map(record);
    const last = (updates) => () => updates.at(-1).changed?.[0];

    await api.startDesktop(desktop.id);
    await api.addMedia({ name: "Debian", description: "", url: "https://debian.org/netinst.iso" });
    await expect.poll(last(inClass)).toMatchObject({ state: "Started", student: { name: "Aina Vidal" } });
    await expect.poll(last(inMedia)).toMatchObject({ state: "Downloaded", percent: 100 });
  });

  it("give way to polling where WebSockets are blocked, and come back", async () => {
    const { sim, world, api, watcher } = await connect({ api: generation, desktops: 1 });
    const { id } = world.desktop("desktop-001");
    sim.faults.blockWebSockets();
    const events = record(watcher);
    await api.startDesktop(id);
    await watcher.desktops.waitFor(id, isStarted);
    await expect.poll(statusOf(events)).toBe("polling");
    sim.faults.clear();
    await expect.poll(statusOf(events)).toBe("live");
  });
});

it("carries on when the server is upgraded under it", async () => {
  const { sim, world, api, watcher } = await connect({ api: "v3", desktops: 1 });
  const { id } = world.desktop("desktop-001");
  const events = record(watcher);
  await expect.poll(statusOf(events)).toBe("live");
  sim.faults.upgrade({ path: "/desktop/start" });
  await api.startDesktop(id);
  await watcher.desktops.waitFor(id, isStarted);
  await expect.poll(statusOf(events)).toBe("live");
  expect(sim.requests.filter(({ path }) => /^\/api\/v4.*start/.test(path))).toHaveLength(1);
});

it("lets go of the socket at once, though the server has gone silent", async () => {
  const { sim, services, api } = await connect({ api: "v4" });
  await api.user();
  const agent = (await services.openConnector()).agent(sim.url);
  const dialled = vi.spyOn(agent, "addRequest");
  const controller = new AbortController();
  const lines = [];
  const onOpen = () => {
    const line = dialled.mock.calls.at(-1)[0].socket;
    // Nothing more is sent, so the server never answers a polite close.
    line.write = () => true;
    lines.push(line);
    controller.abort();
  };
  await listenToEvents((await services.openAccount()).transport, agent, { onOpen, onEvent() {} }, controller.signal);
  expect(lines.map(({ destroyed }) => destroyed)).toEqual([true]);
});
