import { expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { GENERATIONS } from "../support/simulator";

async function school(api) {
  const { sim, world } = await accountWith(api);
  const as = ({ username, password }) =>
    newComputer({ ...sim.env, ISARD_USERNAME: username, ISARD_PASSWORD: password });
  const [student] = world.addClass("SMX", 1).students;
  return { world, student, as, manager: as(world.addManager()) };
}

test.each(GENERATIONS)("a group's quota reaches its students on %s", async (api) => {
  const { student, as, manager } = await school(api);
  expect(await manager.json(["group", "members", "SMX"])).toMatchObject([{ username: "student01", group: "SMX" }]);
  const set = ["group", "quota", "SMX", "--desktops", "0", "--memory", "8GB", "--reset-members", "--yes"];
  expect(await manager.json(set)).toMatchObject({ quota: { desktops: 0, memoryGiB: 8 }, membersWithOwnQuota: [] });
  expect(await as(student).json(["quota"])).toMatchObject({ desktops: { limit: 0 } });
});

test.each(GENERATIONS)(
  "a manager lists a group's desktops and deletes them, but never all by accident, on %s",
  async (api) => {
    const { world, student, manager } = await school(api);
    world.addDesktop({ name: "homework", userId: student.id, usedBytes: 5e9 });
    world.addDesktop({ name: "kept" });
    expect((await manager.ok(["category", "desktops"])).stdout).toMatch(
      /^homework\tstudent01\tSMX\tStopped\t5 GB\t.*\nkept/,
    );
    expectFailure(await manager.run(["category", "delete", "--filter", "", "--yes"]), 2, /No desktops were chosen/);
    expect(await manager.json(["category", "delete", "--group", "SMX", "--yes"])).toMatchObject([
      { name: "homework", ok: true, owner: "student01", permanent: false },
    ]);
    expect(world.desktops.all()).toMatchObject([{ name: "kept" }]);
  },
);
