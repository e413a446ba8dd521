import { once } from "node:events";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

test.each(GENERATIONS)("the RDP tunnel of %s refuses as the real one does, and answers no ping", async (api) => {
  const sim = await simulatorForTest({ api, desktops: 0 });
  const { ip, credentials } = sim.world.addDesktop({ name: "windows", state: "Started" });
  const session = sim.auth.signIn(sim.world.teacher.username);
  const stranger = sim.auth.signIn(sim.world.addUser({ username: "stranger" }).username);
  const open = (changes) => {
    const query = new URLSearchParams({ scheme: "rdp", hostname: ip, session, ...credentials, ...changes });
    return new WebSocket(`${sim.url.replace("https", "wss")}/websocket-tunnel?${query}`, "guacamole", {
      ca: sim.caPem,
    });
  };
  const refusal = async (changes) => (await once(open(changes), "error"))[0].message.slice(-3);
  const changes = [{ scheme: "vnc" }, { session: "" }, { session: stranger }, { hostname: "192.0.2.1" }];
  expect(await Promise.all(changes.map(refusal))).toEqual(["400", "401", "401", "500"]);

  const socket = open();
  const messages = [];
  socket.on("message", (data) => messages.push(String(data)));
  await once(socket, "open");
  socket.send("0.,4.ping,1.1;3.key,2.97,1.1;");
  socket.send("3.key,2.98,1.1;10.disconnect;");
  await once(socket, "close");
  expect(sim.screens.demo("windows").typed).toBe("b");
  expect(messages.join("")).not.toMatch(/(^|;)0\.,/);

  sim.clock.advance(301);
  expect(await refusal()).toBe("401");
});
