import { EventEmitter, once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { newLab } from "../support/lab";
import { outsideBastion } from "../support/outside-bastion";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

const TOUCH = ["exec", "lab", "--", "touch", "ran"];
const hasRun = (guest) => existsSync(join(guest.home, "ran"));

describe.skipIf(lacksSshd()).each(GENERATIONS)("a second isard exec on %s", (api) => {
  const countingLogins = test.skipIf(outsideBastion(api));

  async function labInUse() {
    const lab = await newLab(api, { sshd: true, bastion: { cacheMs: 0 } });
    await lab.computer.ok(["exec", "lab", "--", "true"]);
    lab.sim.bastion.guests.logins.length = 0;
    return lab;
  }

  countingLogins("signs in while the API is asked, and runs only after its answer", async () => {
    const { sim, computer, guest } = await labInUse();
    const gate = new EventEmitter();
    const opened = once(gate, "open");
    sim.faults.before(() => opened, { path: "/api/" });
    const running = computer.start(TOUCH);
    await expect.poll(() => sim.bastion.guests.logins, { timeout: 20_000 }).toMatchObject([{ accepted: true }]);
    expect(hasRun(guest)).toBe(false);
    gate.emit("open");
    expect((await running.done).code).toBe(0);
    expect([hasRun(guest), sim.bastion.guests.logins.length]).toEqual([true, 1]);
  });

  test("follows a name that has passed to another desktop", async () => {
    const { sim, computer, guest, desktop, addGuest } = await labInUse();
    const heir = sim.world.addDesktop({ name: "heir", state: "Started" });
    const heirGuest = await addGuest(heir.id);
    await computer.ok(["exec", "heir", "--", "true"]);
    sim.world.desktops.update(desktop.id, { name: "former" });
    sim.world.desktops.update(heir.id, { name: "lab" });
    await computer.ok(TOUCH);
    expect([hasRun(guest), hasRun(heirGuest)]).toEqual([false, true]);
  });

  test("starts a desktop that has stopped meanwhile", async () => {
    const { sim, computer, guest } = await labInUse();
    sim.world.setState("lab", "Stopped");
    await computer.ok(TOUCH);
    expect(hasRun(guest)).toBe(true);
  });

  test("runs nothing if the API refuses the user", async () => {
    const { sim, computer, guest } = await labInUse();
    sim.faults.replyWith({ status: 401, headers: {}, body: "" }, { path: "/api/" });
    expect((await computer.run(TOUCH)).code).not.toBe(0);
    expect(hasRun(guest)).toBe(false);
  });

  countingLogins(
    "tries a wrong guest password once, even if the API answers after the bastion has hung up",
    async () => {
      const { sim, computer, guest } = await labInUse();
      guest.setPassword("another");
      sim.faults.latency(3000, { path: "/api/", times: 1 });
      const { stderr } = await computer.run(["exec", "lab", "--json", "--", "true"]);
      expect(stderr).toContain("ssh-password-refused");
      expect(sim.bastion.guests.logins).toMatchObject([{ accepted: false }]);
    },
  );
});
