import { expect, test, vi } from "vitest";
import { connect } from "../../../../e2e/api/support";

const CLASS = { class: { name: "Networks" }, wait: true };

const answering = (answer) => ({ prompter: { canAsk: true, notify() {}, confirm: vi.fn(async () => answer) } });

async function setUp() {
  const { world, account } = await connect({ desktops: 0 });
  const { group, students } = world.addClass("SMX", 2);
  world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
  await account.classes.start({ ...CLASS, waitFor: "running" }, {});
  const stopped = () => world.desktops.all().filter(({ state }) => state === "Stopped").length;
  return { world, classes: account.classes, students, stopped };
}

test.each(["stop", "hide"])("%s of a whole class changes nothing until the teacher agrees", async (action) => {
  const { world, classes, stopped } = await setUp();
  await expect(classes[action](CLASS, {})).rejects.toMatchObject({ code: "consent-needed" });
  await expect(classes[action](CLASS, answering(false))).rejects.toMatchObject({ code: "declined" });
  expect(stopped()).toBe(0);
  expect(await classes.list({})).toMatchObject([{ visible: true }]);

  const ctx = answering(true);
  await classes[action](CLASS, ctx);
  expect(ctx.prompter.confirm.mock.calls.map(([{ code }]) => code)).toEqual([`class-${action}-question`]);
  expect(stopped()).toBe(world.desktops.all().length);
});

test("stopping one student's desktop asks nothing", async () => {
  const { classes, students, stopped } = await setUp();
  await classes.stop({ ...CLASS, students: [students[0].username] }, {});
  expect(stopped()).toBe(1);
});
