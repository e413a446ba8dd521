import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { newLab, withoutSsh } from "../support/lab";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

async function serve(onSocket) {
  const server = createServer({ allowHalfOpen: true }, (socket) => onSocket(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server;
}

async function exchange(port, request) {
  return Buffer.concat(await connect({ port, host: "127.0.0.1", allowHalfOpen: true }).end(request).toArray());
}

describe.each(GENERATIONS)("on %s", (api) => {
  test.skipIf(lacksSshd())("forward carries connections side by side, half-closed ones too", async () => {
    const { computer } = await newLab(api, { sshd: true });
    const size = 300_000;
    // The guest is this computer, so its port is one of ours.
    const service = await serve((socket) => {
      const chunks = [];
      socket.on("data", (chunk) => {
        chunks.push(chunk);
        if (Buffer.concat(chunks).length === size) socket.end(Buffer.concat(chunks).reverse());
      });
    });
    const closed = await serve((socket) => socket.destroy());
    const pairs = [service, closed].map((server) => `0:${server.address().port}`);
    const running = computer.start(["forward", "lab", ...pairs, "--json"], { env: withoutSsh() });
    await expect.poll(running.stdout).toMatch(/\n/);
    const [open, silent] = JSON.parse(running.stdout());
    expect(open.address).toBe("127.0.0.1");

    const requests = Array.from({ length: 8 }, () => randomBytes(size));
    const replies = await Promise.all(requests.map((request) => exchange(open.localPort, request)));
    expect(replies.map((reply, index) => reply.reverse().equals(requests[index]))).not.toContain(false);
    expect(await exchange(silent.localPort, "")).toHaveLength(0);
    await running.waitFor("Is anything listening there?");
    running.child.kill("SIGINT");
    expect((await running.done).code).toBe(0);
  });

  test("share prints the address, and leaves the keys and domains alone", async () => {
    const { sim, computer, keys } = await newLab(api);
    sim.world.settings.bastion.domain = "bastion.example.org";
    await computer.ok(["ssh", "lab", "--dry-run"]);
    const { id } = sim.world.target("lab");
    const { port } = new URL(sim.url);
    const { stdout, stderr } = await computer.ok(["share", "lab", "--http-port", "3000"]);
    expect(stderr).toContain("up to 10 s");
    expect(stdout).toBe(`https://${id.slice(0, 23)}.${id.slice(24)}.bastion.example.org:${port}\n`);
    expect(sim.world.target("lab").http).toMatchObject({ enabled: true, http_port: 3000, https_port: 443 });

    sim.world.users.update(sim.world.teacher.id, { maySetBastionDomains: true });
    sim.world.targets.update(id, { domains: ["web.example.org"] });
    expect(await computer.json(["share", "lab", "--status"])).toMatchObject({ url: `https://web.example.org:${port}` });
    expect((await computer.ok(["share", "lab", "--off"])).stdout).toBe("");
    expect(sim.world.target("lab")).toMatchObject({ domains: ["web.example.org"], http: { enabled: false } });
    expect(keys()).toHaveLength(1);
  });
});

test("forward refuses a bad or taken port before it starts anything, and says when the line drops", async () => {
  const { sim, computer } = await newLab("v4", { desktop: { state: "Stopped" } });
  for (const port of ["http", "70000", "80:0", "1:2:3"])
    expect((await computer.run(["forward", "lab", port])).code).toBe(2);
  const taken = await serve(() => {});
  expect((await computer.run(["forward", "lab", `${taken.address().port}:80`])).stderr).toContain("is in use");
  expect(sim.world.desktop("lab").state).toBe("Stopped");

  const running = computer.start(["forward", "lab", "0:80"]);
  await running.waitFor("-> lab:80");
  sim.dropConnections();
  expect(await running.done).toMatchObject({ code: 1, stderr: expect.stringContaining("was lost") });
});
