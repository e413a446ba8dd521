import { describe, expect, test, vi } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";

/** A student with a desktop of their own, "lab-own", and one from a class, "lab-class". */
async function student(api) {
  const { world, account } = await connect({ api }, (world) => {
    const [user] = world.addClass("SMX", 1).students;
    world.addDesktop({ name: "lab-own", userId: user.id });
    world.addDeployment({ name: "lab-class", allowed: { users: [user.id] } });
    return user;
  });
  const left = async () => (await account.desktops.list({})).map(({ name }) => name);
  return { world, account, left };
}

describe.each(GENERATIONS)("a student's class desktop on %s", (api) => {
  test.each([
    ["all", () => ({ all: true })],
    ["a glob", () => ({ names: ["lab-*"] })],
    ["a selection in the window", (world) => ({ ids: world.desktops.all().map(({ id }) => id) })],
  ])("is left out of a deletion by %s, with a notice", async (_, selection) => {
    const { world, account, left } = await student(api);
    const prompter = { notify: vi.fn() };
    await account.desktops.delete({ selection: selection(world), confirmed: true }, { prompter });
    expect(await left()).toEqual(["lab-class"]);
    expect(prompter.notify.mock.calls.map(([{ code }]) => code)).toEqual(["delete-keeps-class-desktops"]);
  });

  test("is deleted when it is named", async () => {
    const { account, left } = await student(api);
    await account.desktops.delete({ selection: { names: ["lab-class"] }, confirmed: true }, {});
    expect(await left()).toEqual(["lab-own"]);
  });
});
