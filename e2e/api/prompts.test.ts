import { describe, expect, it } from "vitest";
import { GENERATIONS } from "../support/simulator";
import { connect } from "./support";

/** A context whose user gives `answer` to every question. `said` has the texts that they saw. */
function user(answer, canAsk = true) {
  const said = [];
  const confirm = async (question, { details }) =>
    said.push(question.text, ...details.map(({ text }) => text)) && answer;
  return { said, prompter: { canAsk, confirm, notify: ({ text }) => said.push(text) } };
}

const declined = { code: "declined" };

describe.each(GENERATIONS)("prompts on %s", (api) => {
  it("name the class that goes with a template, and the desktops that go with a group", async () => {
    const { world, account } = await connect({ api });
    const [first, second] = [world.addClass("1A", 3), world.addClass("1B", 2)];
    const groups = [first.group.id, second.group.id];
    const { id } = world.addDeployment({ name: "Networks", allowed: { groups, users: [first.students[0].id] } });

    const deleting = user(false);
    await expect(account.templates.delete({ template: { name: "Fedora Server" } }, deleting)).rejects.toMatchObject(
      declined,
    );
    expect(deleting.said[1]).toContain('The class "Networks" is deleted with it');
    expect(deleting.said.join()).not.toMatch(/""|[\da-f]{8}-/);

    const removing = user(true);
    const before = world.desktops.all().length;
    await account.classes.roster({ class: { id }, groups: { remove: ["1A"] } }, removing);
    expect(removing.said[1]).toMatch(/^2 desktops are deleted for good, .*\(student02\)/);
    expect(world.desktops.all()).toHaveLength(before - 2);
  });

  it("say why a template that others use cannot be deleted, before asking", async () => {
    const { world, account } = await connect({ api });
    const [template] = world.templates.all();
    world.addDesktop({ name: "Theirs", templateId: template.id, userId: world.addUser({ username: "other" }).id });
    const ctx = user(true);
    await expect(account.templates.delete({ template }, ctx)).rejects.toMatchObject({
      code: "template-used-by-others",
      params: { count: 1 },
    });
    expect(ctx.said).toEqual([]);
  });

  it("warn of a restore that repeats a name, and of an edit that removes RDP", async () => {
    const { world, account } = await connect({ api, desktops: 1 });
    const selection = { names: ["desktop-001"] };
    await account.desktops.delete({ selection, confirmed: true }, {});
    const { id, hardware } = world.addDesktop({ name: "desktop-001", viewers: ["browser_vnc", "file_rdpgw"] });
    await expect(account.trash.restore({ selection }, user(false))).rejects.toMatchObject(declined);
    expect(world.desktops.all()).toHaveLength(1);
    const script = user(false, false);
    await account.trash.restore({ selection }, script);
    expect(script.said).toEqual([expect.stringContaining('more than one called "desktop-001"')]);
    expect(world.desktops.all()).toHaveLength(2);

    world.desktops.update(id, { hardware: { ...hardware, interfaces: ["default", "wireguard"] } });
    const editing = user(true);
    await account.desktops.edit({ desktop: { id }, change: { hardware: { networks: ["default"] } } }, editing);
    expect(editing.said).toEqual([expect.stringContaining("no longer has RDP")]);
  });

  it("explain a name that is too long only for server 16, which escapes it", async () => {
    const { account } = await connect({ api });
    const name = "L'escriptori de l'aula d'informàtica de l'Alba 1";
    const creating = account.desktops.create({ template: { name: "Fedora Server" }, name }, {});
    if (api === "v4") expect((await creating).desktop.name).toBe(name);
    else await expect(creating).rejects.toMatchObject({ code: "text-too-long-escaped", params: { excess: 14 } });
  });
});
