import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { systemRoutes } from "../../system/network/routes";
import { connectToGuest, matchTunnel, requireRoute } from "./tunnel";

const FILE = { addresses: ["10.0.0.2"], networks: ["10.2.0.0/16"] };
const tunnel = (address) => [{ address, mac: "00:00:00:00:00:00", internal: false }];
const card = (address) => [{ address, mac: "52:54:00:12:34:56", internal: false }];

/** A computer whose route to the guests leaves from `toGuests`, and whose default route from `toOthers`. */
const computer = (interfaces, toGuests, toOthers) => ({
  interfaces: () => interfaces,
  sourceFor: async (address) => (address.startsWith("10.2.") ? toGuests : toOthers),
});

test("a tunnel with the file's address and the guests' route is used", async () => {
  const routes = computer({ eth0: card("192.168.1.5"), wg0: tunnel("10.0.0.2") }, "10.0.0.2", "192.168.1.5");
  const found = await matchTunnel(routes, FILE);
  expect(found).toMatchObject({ interfaceName: "wg0", address: "10.0.0.2" });
  await expect(requireRoute(routes, found, "10.2.0.20")).resolves.toBeUndefined();
});

test.each([
  ["the VPN is off", computer({ eth0: card("10.2.0.9") }, "10.2.0.9", "10.2.0.9")],
  ["the local network gave out the same address", computer({ eth0: card("10.0.0.2") }, "10.0.0.2", undefined)],
  ["both have the address", computer({ wg0: tunnel("10.0.0.2"), eth0: card("10.0.0.2") }, "10.0.0.2", undefined)],
  ["another VPN with that address carries everything", computer({ tun0: tunnel("10.0.0.2") }, "10.0.0.2", "10.0.0.2")],
])("no tunnel is found when %s", async (_case, routes) => {
  expect(await matchTunnel(routes, FILE)).toBeUndefined();
});

test.each([
  ["the local network has the guests' addresses", "10.2.0.20", "10.2.0.9"],
  ["there is no route", "10.2.0.20", undefined],
  ["the address is outside the VPN's networks", "10.3.0.20", "10.0.0.2"],
  ["the address is a name", "10.2.example", "10.0.0.2"],
])("a guest is refused when %s", async (_case, address, source) => {
  const found = { interfaceName: "wg0", address: "10.0.0.2", networks: FILE.networks };
  await expect(requireRoute(computer({}, source, source), found, address)).rejects.toMatchObject({
    code: "vpn-not-routed",
  });
});

test("a connection that leaves from another address than the route said is closed unused", async () => {
  const server = createServer();
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const received = once(server, "connection").then(([socket]) => socket.toArray().catch(() => []));
  const environment = { env: { ISARD_VPN_SSH_PORT: String(server.address().port) } };
  const found = { address: "127.0.0.2", networks: ["127.0.0.0/8"] };
  const deps = { routes: computer({}, undefined, "127.0.0.2"), environment };
  await expect(connectToGuest(deps, found, { name: "lab", ip: "127.0.0.1" })).rejects.toMatchObject({
    code: "vpn-not-routed",
  });
  expect(await received).toEqual([]);
  expect(await systemRoutes.sourceFor("127.0.0.1")).toBe("127.0.0.1");
});
