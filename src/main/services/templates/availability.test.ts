import { expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";

/** A context that calls `action` when the progress reaches the step `code`. */
function atStep(code, action) {
  return { progress: ({ step }) => step?.code === code && action() };
}

test("a template that is being made is not listed, and a desktop or a class waits for it", async () => {
  const { account, world } = await connect({ api: "v4" });
  const { group } = world.addClass("SMX", 2);
  const { id } = world.addTemplate({ name: "Debian", state: "CreatingTemplate" });
  expect(await account.templates.list({ filter: "Debian" }, {})).toEqual([]);
  expect(await account.templates.list({ filter: "Debian", all: true }, {})).toHaveLength(1);

  const ctx = atStep("template-awaiting", () => world.templates.update(id, { state: "Stopped" }));
  const template = { name: "Debian" };
  expect((await account.desktops.create({ template, name: "Mine" }, ctx)).desktop.state).toBe("Stopped");

  world.templates.update(id, { state: "CreatingTemplate" });
  const roster = { groups: [group.id], users: [] };
  const created = await account.classes.create({ template, name: "Class", roster, visible: true }, ctx);
  await expect.poll(() => world.desktops.filter((one) => one.deploymentId === created.id)).toHaveLength(3);

  world.templates.update(id, { state: "CreatingTemplate" });
  await expect(account.desktops.create({ template, name: "Late", timeoutSeconds: 0.05 }, {})).rejects.toMatchObject({
    code: "template-timeout",
  });
});

test("a template that was just shared is tried until the server's cache has it", async () => {
  const { account, world } = await connect({ api: "v4" }, (world) => world.addClass("SMX", 1).students[0]);
  const { id, allowed } = world.addTemplate({ name: "Debian" });
  world.delays.rowCache = Infinity;
  world.cachedTemplates.get(id);
  world.templates.update(id, { allowed: { ...allowed, groups: [] } });
  const ctx = atStep("server-cache-wait", () => world.cachedTemplates.refresh(id));
  expect((await account.desktops.create({ template: { id }, name: "Mine" }, ctx)).desktop.templateId).toBe(id);
});

test.each(GENERATIONS)("on %s, replacing an audience ends the sharing by category and role", async (api) => {
  const { account, world } = await connect({ api });
  const { group } = world.addClass("SMX", 1);
  const broad = { categories: [world.teacher.categoryId], roles: [] };
  const named = { groups: ["SMX"], users: [] };
  const share = async (name, audience) => {
    const { id } = world.addTemplate({ name, allowed: broad });
    const shown = (await account.templates.share({ template: { id }, audience }, {})).audience;
    return { shown, stored: world.template(id).allowed };
  };
  const nobody = { roles: false, categories: false, groups: false, users: false };
  expect((await share("Nobody", { groups: [], users: [] })).stored).toEqual(nobody);
  expect((await share("Only", { action: "only", ...named })).stored).toEqual({ ...nobody, groups: [group.id] });
  expect(await share("Added", { action: "add", ...named })).toMatchObject({
    stored: broad,
    shown: { categories: [{ name: "Demo School" }], roles: "everybody" },
  });
});
