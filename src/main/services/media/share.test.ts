import { expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";

test.each(GENERATIONS)("sharing media asks before it detaches it from a student's desktop on %s", async (api) => {
  const { world, account } = await connect({ api });
  const { group, students } = world.addClass("1A", 1);
  const { id } = world.addMedia({ name: "debian" });
  const share = (audience, confirmed) => account.media.share({ media: { name: "debian" }, audience, confirmed }, {});
  const added = await share({ action: "add", groups: ["1A"], users: [] });
  expect(added.audience).toMatchObject({ groups: [{ id: group.id, name: "1A" }], users: [] });

  world.addDesktop({ name: "work", userId: students[0].id, hardware: { isos: [id] } });
  await share({ action: "add", groups: ["Teachers"], users: [] });
  const nobody = { groups: [], users: [] };
  await expect(share(nobody)).rejects.toMatchObject({ code: "consent-needed" });
  expect(world.desktop("work").hardware.isos).toEqual([id]);
  await share(nobody, true);
  expect(world.media.get(id).allowed).toEqual({ roles: false, categories: false, groups: false, users: false });
  expect(world.desktop("work").hardware.isos).toEqual([]);

  world.addMedia({ name: "theirs", userId: world.addUser({ username: "jordi" }).id, allowed: { groups: [] } });
  await expect(account.media.share({ media: { name: "theirs" } }, {})).rejects.toMatchObject({
    code: "media-not-owned",
  });
});
