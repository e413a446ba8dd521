import { expect, onTestFinished, test } from "vitest";
import { connect } from "../../../../e2e/api/support";

test("on 16 a deletion is in the trash at its event, while the server's list is still cached", async () => {
  const { sim, world, account, watcher } = await connect({ api: "v3", desktops: 1, delays: { trashCache: Infinity } });
  const events = [];
  onTestFinished(watcher.subscribe((event) => events.push(event)));
  await expect.poll(() => events).toContainEqual({ type: "status", status: "live" });
  expect(await account.trash.list({})).toEqual([]);

  await account.api.deleteDesktop({ id: world.desktop("desktop-001").id, temporary: false }, false);
  await expect.poll(() => events).toContainEqual({ type: "changed", subject: "trash" });
  await expect.poll(() => account.trash.list({})).toMatchObject([{ name: "desktop-001", kind: "desktop" }]);
  expect(await account.api.trash()).toEqual([]);

  await account.api.restoreFromTrash((await account.trash.list({}))[0].id);
  expect(await account.trash.list({})).toEqual([]);
  const before = sim.requests.length;
  await account.trash.list({});
  const paths = sim.requests.slice(before).map(({ path }) => path);
  expect(paths.filter((path) => path.includes("recycle_bin"))).toHaveLength(1);
});
