import { once } from "node:events";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { errorForGuacamoleStatus } from "../../../common/rdp";
import { rdpTunnelAddress } from "./rdp-tunnel";

const NAME = "windows";
const PASSWORD = "p&ss w=rd+#1%";
const OPTIONS = { layout: "es-es-qwerty", size: { width: 800, height: 600 } };

async function setUp(api, fields = {}) {
  const { sim, world, account, services } = await connect({ api });
  const credentials = { username: "isard", password: PASSWORD };
  const { id } = world.addDesktop({ name: NAME, state: "Started", viewers: ["browser_rdp"], credentials, ...fields });
  const { consoleRelay, viewers } = await account.loadViewers();
  async function open() {
    const tunnel = { stream: await consoleRelay.connectRdp(id, OPTIONS, {}), received: "" };
    tunnel.stream.on("data", (bytes) => {
      tunnel.received += bytes;
    });
    return tunnel;
  }
  const view = (input, ctx = {}) => viewers.open({ desktop: { id }, ...input }, ctx);
  return { sim, world, account, services, open, view, guest: sim.screens.rdp(NAME) };
}

describe.each(GENERATIONS)("RDP on %s", (api) => {
  test("the tunnel gets the guest's password whole, draws, takes keys, and closes with the account", async () => {
    const { sim, services, open, guest } = await setUp(api);
    const tunnel = await open();
    await expect.poll(() => tunnel.received).toContain("4.size,1.0,3.800,3.600;");
    expect(guest.connections).toMatchObject([{ password: PASSWORD, "server-layout": "es-es-qwerty" }]);
    tunnel.stream.write("3.key,3.241,1.1;");
    await expect.poll(() => sim.screens.demo(NAME).typed).toBe("ñ");

    await Promise.all([once(tunnel.stream, "end"), services.closeAccount()]);
    await expect.poll(() => sim.screens.tunnels).toEqual([{ desktop: NAME, protocol: "rdp", isOpen: false }]);
  });

  test("a token that has expired is renewed first", async () => {
    const { sim, account, open, guest } = await setUp(api);
    const old = await account.transport.token();
    sim.clock.advance(301);
    await open();
    expect(guest.connections.map(({ session }) => session === old)).toEqual([false]);
  });

  test("`view` starts the desktop, waits for its address, and remembers the viewer", async () => {
    const { world, view } = await setUp(api, { state: "Stopped", viewers: ["browser_vnc", "browser_rdp"] });
    expect((await view({ viewer: "browser-rdp" })).viewer).toBe("browser-rdp");
    expect(world.desktop(NAME).ip).not.toBeNull();
    expect((await view({})).viewer).toBe("browser-rdp");
  });

  test.each([
    ["rdp-viewer-missing", { viewers: ["browser_vnc", "file_rdpgw"] }],
    ["rdp-network-missing", { hardware: { interfaces: ["default"] } }],
    ["rdp-no-address", { state: "WaitingIP" }],
    ["viewer-not-ready", { state: "Stopped" }],
    ["rdp-credentials-not-ascii", { credentials: { username: "isard", password: "contraseña" } }],
  ])("%s is said before any tunnel opens", async (code, fields) => {
    const { open, guest } = await setUp(api, fields);
    await expect(open()).rejects.toMatchObject({ code });
    expect(guest.connections).toEqual([]);
  });
});

test("a desktop without the viewer is not started for it", async () => {
  const { world, view } = await setUp("v4", { state: "Stopped", viewers: ["browser_vnc"] });
  await expect(view({ viewer: "browser-rdp" })).rejects.toMatchObject({ code: "rdp-viewer-missing" });
  expect(world.desktop(NAME).state).toBe("Stopped");
});

test("without an RDP client, the window uses the built-in console and the command offers it", async () => {
  const { view } = await setUp("v4", { viewers: ["file_rdpgw", "browser_rdp"] });
  expect((await view({ preferConsole: "always" })).viewer).toBe("browser-rdp");
  // macOS and Windows always have a program that opens an RDP file.
  if (process.platform !== "linux") return;
  expect((await view({ preferConsole: "without-program" })).viewer).toBe("browser-rdp");
  await expect(view({})).rejects.toMatchObject({ code: "rdp-missing" });
  const prompter = { canAsk: true, confirm: async ({ code }) => code === "rdp-console-instead-question" };
  expect((await view({}, { prompter })).viewer).toBe("browser-rdp");
});

test("an instruction that is cut before `0.` still arrives", async () => {
  const { sim, open } = await setUp("v4");
  const { stream } = await open();
  await new Promise((resolve) => stream.write("9.clipboard,1.0,1", resolve));
  stream.write("0.text/plain;4.blob,1.0,8.aG9sYQ==;3.end,1.0;");
  await expect.poll(() => sim.screens.demo(NAME).clipboard).toBe("hola");
});

test("the error of a refused or broken tunnel holds neither the token nor the password", async () => {
  const { sim, account, open } = await setUp("v4");
  const token = await account.transport.token();
  const breaks = {
    "console-refused": (socket) => socket.end("HTTP/1.1 401 Unauthorized\r\n\r\n"),
    "console-blocked": (socket) => socket.destroy(),
  };
  for (const [code, answer] of Object.entries(breaks)) {
    sim.screens.proxyRdp = async (_request, socket) => answer(socket);
    const error = await open().catch((thrown) => thrown);
    expect(error.code).toBe(code);
    const text = inspect(error, { depth: null, showHidden: true });
    for (const secret of [token, PASSWORD, "p%26ss"]) expect(text).not.toContain(secret);
  }
});

test("the tunnel is on the host that the server names, but never on this computer for a remote server", () => {
  const hostOf = (host) =>
    rdpTunnelAddress(
      { host, guestAddress: "10.2.0.1", username: "a", password: "b" },
      OPTIONS,
      "https://isard.example:8443",
    ).host;
  expect(["Isard.example", "static.example", "static.example:444"].map(hostOf)).toEqual([
    "isard.example:8443",
    "static.example",
    "static.example:444",
  ]);
  expect(() => hostOf("localhost")).toThrow(expect.objectContaining({ code: "viewer-proxy-local" }));
  expect(() => hostOf("no such host")).toThrow(expect.objectContaining({ code: "url-invalid" }));
});

test("guacd's statuses have their own errors, and signing out in the guest is none", () => {
  const codes = [519, 769, 521, 515, 523].map((status) => errorForGuacamoleStatus(status, "why")?.code);
  expect(codes).toEqual(["rdp-no-answer", "rdp-login-refused", "rdp-taken-over", "rdp-failed", undefined]);
});
