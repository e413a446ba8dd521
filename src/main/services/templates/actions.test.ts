import { describe, expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";

/** A context whose prompter gives one answer to every confirmation, and records the questions. */
function answering(answer) {
  const asked = [];
  const confirm = async ({ code }) => asked.push(code) && answer;
  return { asked, prompter: { canAsk: true, notify() {}, confirm } };
}

describe.each(GENERATIONS)("templates on %s", (api) => {
  test("a student is refused before any question, by id as by name", async () => {
    const { account, world } = await connect({ api }, (world) => world.addClass("SMX", 1).students[0]);
    const { id } = world.addTemplate({ name: "Debian" });
    const ctx = answering(true);
    for (const action of [
      () => account.templates.create({ desktop: { name: undefined } }, ctx),
      () => account.templates.edit({ template: { id }, change: { enabled: false } }, ctx),
      () => account.templates.share({ template: { id }, audience: { groups: [], users: [] } }, ctx),
      () => account.templates.delete({ template: { name: "Debian" } }, ctx),
      () => account.media.delete({ media: { name: undefined } }, ctx),
    ]) {
      await expect(action()).rejects.toMatchObject({ code: "teachers-only" });
    }
    expect(ctx.asked).toEqual([]);
  });

  test("a part of a name is enough to edit, but disabling asks first", async () => {
    const { account, world } = await connect({ api });
    const { id } = world.addTemplate({ name: "Debian 12" });
    const ctx = answering(false);
    const edit = (change) => account.templates.edit({ template: { name: "debi" }, change }, ctx);
    expect((await edit({ description: "For 1A" })).template).toMatchObject({ id, description: "For 1A" });
    await expect(edit({ enabled: false })).rejects.toMatchObject({ code: "declined" });
    expect(ctx.asked).toEqual(["name-did-you-mean"]);
    expect(world.template(id).enabled).toBe(true);
  });

  test("a deletion by id asks, and a refusal keeps the template", async () => {
    const { account, world } = await connect({ api });
    const template = { id: world.addTemplate({ name: "Debian" }).id };
    const listed = () => account.templates.list({ filter: "Debian", all: true }, {});
    await expect(account.templates.delete({ template }, {})).rejects.toMatchObject({ code: "consent-needed" });
    await expect(account.templates.delete({ template }, answering(false))).rejects.toMatchObject({ code: "declined" });
    expect(await listed()).toHaveLength(1);
    await account.templates.delete({ template }, answering(true));
    await expect.poll(listed).toEqual([]);
  });

  test("nobody can be taken out of an audience of everybody", async () => {
    const { account, world } = await connect({ api });
    const template = { id: world.addTemplate({ name: "Debian" }).id };
    const { group } = world.addClass("SMX", 1);
    const share = (audience) => account.templates.share({ template, audience }, {});
    await share({ groups: "everybody", users: [] });
    const named = { groups: ["smx"], users: [] };
    await expect(share({ action: "remove", ...named })).rejects.toMatchObject({ code: "share-with-everybody" });
    expect((await share({ action: "only", ...named })).audience).toMatchObject({
      groups: [{ id: group.id }],
      users: [],
    });
  });
});
