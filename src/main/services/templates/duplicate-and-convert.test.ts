import { describe, expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";

describe.each(GENERATIONS)("duplicating and converting a template on %s", (api) => {
  test("a colleague's template can be duplicated, but neither it nor the duplicate becomes a desktop", async () => {
    const { account, world } = await connect({ api });
    const userId = world.addUser({ username: "pere", role: "advanced" }).id;
    const allowed = { roles: false, categories: false, groups: false, users: [world.teacher.id] };
    const { id } = world.addTemplate({ name: "Shared", description: "From Pere", userId, allowed });
    const convert = (id) => account.templates.convertToDesktop({ template: { id }, confirmed: true }, {});
    await expect(convert(id)).rejects.toMatchObject({ code: "template-not-yours" });

    const input = { template: { name: "Shared" }, name: "L'aula" };
    const duplicate = await account.templates.duplicate(input, {});
    expect(duplicate).toMatchObject({ name: "L'aula", description: "From Pere", enabled: true, owned: true });
    expect(world.template(duplicate.id)).toMatchObject({ duplicateOf: id, allowed: { users: false } });
    await expect(account.templates.duplicate(input, {})).rejects.toMatchObject({ code: "name-in-use" });
    await expect(convert(duplicate.id)).rejects.toMatchObject({ code: "template-is-duplicate" });
  });

  test("a template becomes a desktop only when nothing made from it remains, in the trash either", async () => {
    const { account, world } = await connect({ api });
    const { id } = world.addTemplate({ name: "Debian" });
    const child = world.addDesktop({ name: "child", templateId: id });
    const convert = (confirmed = true) =>
      account.templates.convertToDesktop({ template: { name: "Debian" }, confirmed }, {});
    await expect(convert()).rejects.toMatchObject({ code: "template-convert-used", params: { names: '"child"' } });
    await account.api.deleteDesktop({ id: child.id, temporary: false }, false);
    await expect(convert()).rejects.toMatchObject({ code: "template-used-in-trash" });
    await account.api.purgeFromTrash(world.trash.all()[0].id);
    await expect(convert(false)).rejects.toMatchObject({ code: "consent-needed" });
    expect(await convert()).toMatchObject({ id, name: "Debian" });
    expect(world.templates.get(id)).toBeUndefined();
  });
});
