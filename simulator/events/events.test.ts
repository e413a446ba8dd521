import { io } from "socket.io-client";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bareApi } from "../../e2e/support/bare-api";

const PATHS = { v3: "/api/v3/socket.io", v4: "/socket.io" };

async function listen(url, api, jwt) {
  const socket = io(`${url}/userspace`, {
    path: PATHS[api],
    transports: ["websocket"],
    auth: { jwt },
    reconnection: false,
    forceNew: true,
  });
  onTestFinished(() => void socket.close());
  const heard = [];
  socket.onAny((event, text) => heard.push({ event, data: JSON.parse(text) }));
  await new Promise((resolve, reject) => socket.on("connect", resolve).on("connect_error", reject));
  return { socket, heard, of: (name) => heard.filter(({ event }) => event === name).map(({ data }) => data) };
}

describe.each(["v3", "v4"])("events on %s", (api) => {
  test("a start reads Starting, WaitingIP, Started, to its owner alone, even after the session ends", async () => {
    const { url, world, sessions, call, as } = await bareApi(api);
    const { id } = world.addDesktop({ name: "watched" });
    const stranger = world.addUser({ username: "aina" });
    const owner = await listen(url, api, call.token);
    const other = await listen(url, api, as(stranger).token);
    sessions.revoke(world.teacher.id);
    world.hypervisor.start(id);
    await expect
      .poll(() => owner.of("desktop_update").map(({ state }) => state))
      .toEqual(["Starting", "WaitingIP", "Started"]);
    expect(owner.heard.at(-1).data.ip).toBe(world.desktop(id).ip);

    world.addDesktop({ name: "theirs", userId: stranger.id });
    await expect.poll(() => other.heard).toMatchObject([{ event: "desktop_add", data: { name: "theirs" } }]);
  });

  test("late events are merged and repeated, and reach a socket that opened after the change", async () => {
    const { url, world, call } = await bareApi(api);
    const { id } = world.addDesktop({ name: "watched" });
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    world.delays.event = 14_000;
    for (const state of ["Starting", "Started"]) world.setState(id, state);
    vi.advanceTimersByTime(5000);
    world.setState(id, "Stopped");
    const { of } = await listen(url, api, call.token);
    vi.advanceTimersByTime(15_000);
    vi.useRealTimers();
    const states = () => of("desktop_update").map(({ state }) => state);
    await expect.poll(states).toEqual(["Started", "Started", "Stopped", "Stopped"]);
  });

  test("a bad token and the other generation's path are refused", async () => {
    const { url, call } = await bareApi(api);
    await expect(listen(url, api, "nonsense")).rejects.toThrow("rejected");
    await expect(listen(url, api === "v3" ? "v4" : "v3", call.token)).rejects.toThrow("websocket error");
  });

  test("a hidden desktop still sends updates", async () => {
    const { url, world, call, as } = await bareApi(api);
    const student = world.addUser({ username: "aina" });
    world.addDeployment({ name: "Lesson", visible: false, allowed: { users: [student.id] } });
    const { id } = world.desktops.find(({ userId }) => userId === student.id);
    const pupil = await listen(url, api, as(student).token);
    const teacher = await listen(url, api, call.token);
    world.setState(id, "Started");
    world.notify(student.id, "last", {});
    await expect.poll(() => pupil.of("last")).toHaveLength(1);
    expect(pupil.of("desktop_update")).toMatchObject([{ id, visible: false }]);
    expect(pupil.of("desktop_delete")).toEqual(api === "v3" ? [] : [{ id }]);
    await expect
      .poll(() => teacher.of("deploymentdesktop_update"))
      .toMatchObject([{ id, viewer: { protocol: "vnc" } }]);
  });

  test("a queue, a shutdown warning and deleted media are announced", async () => {
    const { url, world, call } = await bareApi(api, { desktops: 3 });
    const { of } = await listen(url, api, call.token);
    world.settings.parallelStarts = 1;
    const ids = world.desktops.all().map(({ id }) => id);
    for (const id of ids) world.hypervisor.start(id);
    await expect.poll(() => of("desktops_queue").map((queue) => queue[ids[2]]?.position)).toEqual([undefined, 2, 1]);
    await expect.poll(() => world.desktop(ids[2]).state).toBe("Started");

    world.warnOfShutdown(ids[0]);
    world.media.update(world.addMedia({ name: "disc" }).id, { state: "deleted" });
    await expect.poll(() => of("media_delete")).toMatchObject([{ name: "disc" }]);
    expect(of("msg")).toMatchObject([{ msg_code: "desktop-time-limit", params: { name: "desktop-001" } }]);
    expect(of("msg")[0].params.desktop_id).toBe(api === "v3" ? ids[0] : undefined);
  });

  test("sockets can be dropped and blocked", async () => {
    const { url, faults, call } = await bareApi(api);
    const { socket } = await listen(url, api, call.token);
    const reason = new Promise((resolve) => socket.on("disconnect", resolve));
    faults.blockWebSockets();
    expect(await reason).toBe("transport close");
    await expect(listen(url, api, call.token)).rejects.toThrow("websocket error");
    faults.clear();
    expect((await listen(url, api, call.token)).socket.connected).toBe(true);
  });
});
