import { expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { KEYS } from "../support/cli";
import { lacksTerminal } from "../support/programs";

test("account password reads two lines, and the next command needs no password", async () => {
  const { isard, world } = await accountWith("v3");
  const args = ["account", "password", "--password-stdin"];
  expectFailure(await isard.run(args, { input: "demo-teacher\n" }), 2, /two lines/);
  const { stderr } = await isard.ok([...args, "--debug"], { input: "demo-teacher\r\nuna de nova\r\n" });
  expect(world.user(world.teacher.id).password).toBe("una de nova");
  expect(stderr).toContain("ISARD_PASSWORD");
  expect(stderr).not.toMatch(/demo-teacher|una de nova/);
  expect(await isard.json(["api-key"], { env: { ISARD_PASSWORD: "" } })).toEqual({ exists: false, expiresAt: null });
});

test.skipIf(lacksTerminal())("in a terminal it shows the policy, and hides what is typed", async () => {
  const { isard, world } = await accountWith("v4");
  const session = isard.terminal(["account", "password"]);
  for (const [prompt, typed] of [
    [/Current password/, "demo-teacher"],
    [/At least 8 characters.*New password/s, "una de nova"],
    [/New password again/, "una de nova"],
  ]) {
    await session.waitFor(prompt);
    session.type(typed + KEYS.enter);
  }
  expect((await session.done).code).toBe(0);
  expect(session.screen()).not.toContain("una de nova");
  expect(world.user(world.teacher.id).password).toBe("una de nova");
});
