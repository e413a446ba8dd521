import { describe, expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { GENERATIONS } from "../support/simulator";

describe.each(GENERATIONS)("on %s", (api) => {
  test("list sorts, filters, adds hardware, and takes one request", async () => {
    const { isard, sim, world } = await accountWith(api, [
      { name: "pc-10", state: "Started", hardware: { vcpus: 6, memory: 1.5 } },
      { name: "pc-2", templateId: null },
      "Àlgebra \x1b[2J",
    ]);
    const { ip, id } = world.desktop("pc-10");
    expect((await isard.ok(["ls"])).stdout).toBe(
      `Àlgebra \uFFFD[2J\tStopped\t-\tpersonal\npc-2\tStopped\t-\tpersonal\npc-10\tStarted\t${ip}\tpersonal\n`,
    );
    const before = sim.requests.length;
    expect(await isard.json(["list", "-n", "PC-10"])).toMatchObject([{ id, name: "pc-10", state: "Started", ip }]);
    expect(sim.requests.length - before).toBe(1);
    expect(await isard.json(["list", "--name", "pc"])).toEqual([]);
    expect((await isard.ok(["list", "-H"])).stdout).toMatch(/^pc-10\t.*\t6\t1.5 GiB$/m);
  });

  test("show hides the guest's password until it is asked for", async () => {
    const credentials = { username: "alumne", password: "s3cret-word" };
    const { isard } = await accountWith(api, [{ name: "web-lab", credentials }]);
    const { stdout } = await isard.ok(["show", "web", "--json"]);
    expect(stdout).not.toContain("s3cret");
    expect(JSON.parse(stdout)).toMatchObject({
      name: "web-lab",
      guest: { username: "alumne" },
      hardware: { vcpus: 2 },
    });
    expect((await isard.ok(["show", "web-lab", "--show-password"])).stdout).toContain("Guest password\ts3cret-word");
  });

  test("list --watch prints each change until it is interrupted", async () => {
    const { isard, world } = await accountWith(api, ["first", "second"]);
    const watching = isard.start(["list", "--watch"]);
    await watching.waitFor("second\tStopped");
    world.setState("first", "Started");
    await watching.waitFor("first\tStarted");
    world.desktops.remove(world.desktop("second").id);
    await watching.waitFor("second\tDeleted");
    watching.child.kill("SIGINT");
    const { code, stdout } = await watching.done;
    expect([code, stdout.trim().split("\n").length]).toEqual([0, 4]);
  });

  test("each way in which a server fails gives one message and its exit code", async () => {
    const { isard, sim } = await accountWith(api, ["fedora"]);
    expectFailure(await isard.run(["start", "debian"]), 1, /No desktop is named "debian"/);
    expectFailure(await isard.run(["start"]), 2, /No desktop was named/);
    expectFailure(await isard.run(["list"], { env: { NODE_EXTRA_CA_CERTS: "" } }), 1, /certificate/);
    expectFailure(await newComputer(sim.serverEnv).run(["list"]), 4, /isard login/);
    for (const [arrange, message] of [
      [() => sim.faults.captivePortal(), /web page/],
      [() => sim.faults.errorPage(502), /502/],
      [() => sim.faults.maintenance(), /maintenance/],
    ]) {
      arrange();
      expectFailure(await isard.run(["list"]), 1, message);
      sim.faults.clear();
    }
    await sim.close();
    expectFailure(await isard.run(["list"], { env: { NODE_EXTRA_CA_CERTS: "" } }), 1, /reach|refused|connect/i);
  });
});
