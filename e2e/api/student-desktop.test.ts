import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { GENERATIONS } from "../support/simulator";
import { connect } from "./support";

async function openLab(api) {
  const { world, account } = await connect({ api });
  const { group, students } = world.addClass("1A", 2);
  world.addLab({ name: "Networks", machines: ["router", "web-server"], allowed: { groups: [group.id] } });
  const router = world.desktops.find(({ userId, name }) => userId === students[0].id && name.startsWith("router"));
  const lab = { class: { name: "Networks" } };
  return { world, account, router, lab, desktop: { ...lab, students: ["student01"], machines: ["router"] } };
}

test.each(GENERATIONS)("a student's desktop is shown, edited, retried and entered on %s", async (api) => {
  const { world, account, router, lab, desktop } = await openLab(api);
  const { desktops } = account;
  expect((await desktops.show({ desktop }, {})).desktop).toMatchObject({
    id: router.id,
    inClass: { username: "student01", machine: "router" },
  });
  await expect(desktops.show({ desktop: { ...lab, students: ["student01"] } }, {})).rejects.toMatchObject({
    code: "class-one-desktop-needed",
    params: { labels: expect.stringMatching(/student01.*router.*student01.*web-server/) },
  });

  await desktops.edit({ desktop, change: { hardware: { vcpus: 3 } } }, {});
  expect(world.desktops.all().filter(({ hardware }) => hardware.vcpus === 3)).toMatchObject([{ id: router.id }]);
  await expect(desktops.edit({ desktop, change: { name: "Another" } }, {})).rejects.toMatchObject({
    code: "class-desktop-rename",
  });
  world.setState(router.id, "Failed");
  expect((await desktops.retry({ desktop }, {})).state).toBe("Stopped");

  // The window knows only the desktop's id.
  const guests = await account.loadGuests();
  const open = (id) => guests.openShell({ desktop: { id }, start: true, size: { rows: 24, cols: 80 } }, {});
  const shell = await open(router.id);
  expect(world.desktop(router.id).state).toBe("Started");
  shell.stream.destroy();
  await expect(open("no-such-id")).rejects.toMatchObject({ code: "desktop-unlisted" });
});

test("installed hosts of students outlast a refresh, until their desktop is gone", async () => {
  const { world, account, router, lab, desktop } = await openLab("v4");
  const guests = await account.loadGuests();
  const install = async (students) => {
    const { path } = await guests.installSshHosts({ students, start: false, authorizeKey: false }, {});
    return readFileSync(path, "utf8")
      .match(/(?<=^Host )isard\.networks\..*/gm)
      ?.sort();
  };
  const [first, second] = ["isard.networks.student01.router", "isard.networks.student02.router"];
  expect(await install(desktop)).toEqual([first]);
  expect(await install({ ...lab, students: ["student02"], machines: ["router"] })).toEqual([first, second]);
  world.desktops.remove(router.id);
  expect(await install(undefined)).toEqual([second]);
});

test("the inventory has a group for each machine, without the teacher", async () => {
  const { account, lab } = await openLab("v4");
  const { yaml, json } = await (await account.loadGuests()).ansibleInventory({ students: lab, start: false }, {});
  expect(parse(yaml)).toEqual(json);
  expect(Object.entries(json.all.children).map(([group, { hosts }]) => [group, Object.keys(hosts)])).toEqual([
    ["router", ["isard.networks.student01.router", "isard.networks.student02.router"]],
    ["web_server", ["isard.networks.student01.web-server", "isard.networks.student02.web-server"]],
  ]);
});
