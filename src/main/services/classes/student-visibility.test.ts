import { expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";

test.each(GENERATIONS)("a class is hidden from one student, and repeating that changes nothing, on %s", async (api) => {
  const { account, world } = await connect({ api });
  const { group, students } = world.addClass("SMX", 2);
  world.addDeployment({ name: "nets", allowed: { groups: [group.id] } });
  for (const { id } of world.desktops.all()) world.setState(id, "Started");
  const hidden = () => world.desktops.filter(({ visible }) => !visible);
  const input = { class: { name: "nets" }, students: ["student02"], visible: false, wait: true };
  await expect(account.classes.setStudentVisibility(input, {})).rejects.toMatchObject({ code: "consent-needed" });
  for (const confirmed of [true, false]) {
    expect(await account.classes.setStudentVisibility({ ...input, confirmed }, {})).toMatchObject([{ ok: true }]);
    expect(hidden()).toMatchObject([{ userId: students[1].id, state: "Stopped" }]);
  }
  expect(world.desktops.filter(({ state }) => state === "Started")).toHaveLength(2);
  await account.classes.unhide({ class: { name: "nets" } }, {});
  expect(hidden()).toEqual([]);
});
