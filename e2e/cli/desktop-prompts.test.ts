import { describe, expect, test } from "vitest";
import { accountWith } from "../support/account-with";
import { KEYS } from "../support/cli";
import { lacksTerminal } from "../support/programs";

/** Runs a command on a terminal, and types each answer once its prompt is on screen. */
async function converse(isard, args, ...exchanges) {
  const session = isard.terminal(args, { columns: 160 });
  for (const [prompt, keys] of exchanges) {
    await session.waitFor(prompt);
    session.type(keys);
  }
  const { code } = await session.done;
  return { code, screen: session.screen() };
}

describe.skipIf(lacksTerminal())("on a terminal", () => {
  test("a name left out opens a picker of the desktops that suit", async () => {
    const { isard, world } = await accountWith("v4", ["alpha", { name: "busy", state: "Started" }, "gamma"]);
    const { code, screen } = await converse(isard, ["start", "--wait"], ["gamma", KEYS.down + KEYS.enter]);
    expect(screen).not.toContain("busy");
    expect([code, world.desktop("alpha").state, world.desktop("gamma").state]).toEqual([0, "Stopped", "Started"]);
    expect((await converse(isard, ["stop"], ["gamma", KEYS.interrupt])).code).toBe(130);
    expect((await converse(isard, ["stop", "--no-input"])).code).toBe(2);
  });

  test("create offers a numbered list of templates", async () => {
    const { isard, world } = await accountWith("v3");
    world.addTemplate({ name: "Ubuntu 24" });
    const { id } = world.addTemplate({ name: "Ubuntu 26" });
    const { screen } = await converse(isard, ["create", "picked", "--filter", "ubuntu"], [/2\) Ubuntu 26/, "2\r"]);
    expect(screen).not.toContain("Fedora");
    expect(world.desktop("picked").templateId).toBe(id);
  });

  test("Enter deletes only what was named in full and can be restored", async () => {
    const { isard, sim, names } = await accountWith("v4", ["fedora-exam", "notes"]);
    const question = `Move "fedora-exam" to the trash on ${new URL(sim.url).host}? (y/N)`;
    const declined = await converse(isard, ["delete", "fedora"], [question, KEYS.enter]);
    expect(declined).toEqual({ code: 1, screen: expect.stringContaining("You answered no") });
    await converse(isard, ["delete", "notes", "--permanent"], [/cannot be undone.*\(y\/N\)/, KEYS.enter]);
    expect(names()).toEqual(["fedora-exam", "notes"]);

    await converse(isard, ["delete", "fedora"], [question, "y\r"]);
    await converse(isard, ["delete", "notes"], ["(Y/n)", KEYS.enter]);
    expect(names()).toEqual([]);
  });

  test("deleting media names the desktops that it powers off", async () => {
    const { isard, world } = await accountWith("v3");
    const { id } = world.addMedia({ name: "Installer" });
    world.addDesktop({ name: "half-way", state: "Started", hardware: { isos: [id] } });
    const prompt = /power off "half-way"[\s\S]*\(y\/N\)/;
    expect((await converse(isard, ["media", "delete", "install"], [prompt, "y\r"])).code).toBe(0);
    await expect.poll(() => world.desktop("half-way").state).toBe("Stopped");
  });

  test("list --watch redraws a table", async () => {
    const { isard, world } = await accountWith("v4", ["watched"]);
    const session = isard.terminal(["list", "--watch"]);
    await session.waitFor(/NAME +STATE[\s\S]*watched +Stopped/);
    world.setState("watched", "Started");
    await session.waitFor(/watched +Started/);
    session.type(KEYS.interrupt);
    expect((await session.done).code).toBe(0);
  });
});
