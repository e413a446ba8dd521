import { describe, expect, test, vi } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { IsardError } from "../../../common/errors";

describe.each(GENERATIONS)("on %s", (api) => {
  test("a key that stays on a student's desktop is reported, and withdrawn after the next sign-in", async () => {
    const { sim, world, services, account } = await connect({ api, bastion: { cacheMs: 0 } });
    const { group, students } = world.addClass("1A", 2);
    world.addDeployment({ name: "exam", allowed: { groups: [group.id] } });
    const [kept, deleted] = students.map(({ id }) =>
      world.setState(world.desktops.find(({ userId }) => userId === id).id, "Started"),
    );
    const guests = { class: { name: "exam" }, students: students.map(({ username }) => username) };
    await (await account.loadGuests()).exec({ guests, command: "true" }, {});
    const keys = () => world.target(kept.id).ssh.authorized_keys;
    expect(keys()).toHaveLength(1);
    await account.api.deleteDesktop({ ...deleted, temporary: false }, true);

    const fault = sim.faults.errorPage(500, { path: kept.id });
    const notices = [];
    const signOut = await services.loadSignOut();
    const prompter = { notify: ({ text }) => notices.push(text) };
    expect(await signOut.run({ withdrawKey: true }, { prompter })).toMatchObject({
      sshKey: "failed",
      atServer: "revoked",
    });
    expect(notices.join()).toContain("still on 1 desktop");

    fault.lift();
    await services.closeAccount();
    const again = (await (await services.openAccount()).loadGuests()).keys;
    await (await services.openAccount()).session.token();
    expect(await again.hasGranted()).toBe(true);
    expect(await again.withdraw({})).toMatchObject({ desktops: 1 });
    expect(keys()).toEqual([]);
    expect(await again.hasGranted()).toBe(false);
  });
});

test("the session is revoked even if the settings folder cannot be written", async () => {
  const { sim, services, account } = await connect();
  await account.session.token();
  expect(sim.auth.isSignedIn("teacher")).toBe(true);
  vi.spyOn(services.storage, "locked").mockRejectedValue(
    new IsardError("storage-unwritable", { folder: "f", reason: "EROFS" }),
  );
  await expect((await services.loadSignOut()).run({ withdrawKey: false }, {})).rejects.toMatchObject({
    code: "storage-unwritable",
  });
  expect(sim.auth.isSignedIn("teacher")).toBe(false);
});
