import { describe, expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { GENERATIONS } from "../support/simulator";

const namesOf = (rows) => rows.map(({ name }) => name);

describe.each(GENERATIONS)("templates on %s", (api) => {
  test("the list filters, and hides disabled ones", async () => {
    const { isard, world } = await accountWith(api);
    world.addTemplate({ name: "Ubuntu Desktop", hardware: { vcpus: 4, memory: 8 } });
    world.addTemplate({ name: "Ubuntu Draft", enabled: false });
    expect(namesOf(await isard.json(["template"]))).toEqual(["Fedora Server", "Ubuntu Desktop"]);
    expect((await isard.ok(["template", "--filter", "UBUNTU", "-H"])).stdout).toMatch(
      /^Ubuntu Desktop\t.*\t4\t8 GiB\n$/,
    );
    expect(await isard.json(["template", "list", "-c", "elsewhere"])).toEqual([]);
    expect(await isard.json(["template", "list", "-c", "default", "--all"])).toHaveLength(3);
  });

  test("a desktop becomes a template, which is edited, shared and deleted", async () => {
    const { isard, world, names } = await accountWith(api, ["golden"]);
    const { group, students } = world.addClass("1SMX-A", 2);
    const made = await isard.json(["template", "promote", "gold", "-n", "Golden image", "-d", "For 1A", "--disabled"]);
    expect(world.template(made.id)).toMatchObject({ name: "Golden image", description: "For 1A", enabled: false });
    expect(world.template(made.id).allowed).toMatchObject({ groups: false, users: false });

    await isard.ok(["template", "edit", "golden", "--enable", "--vcpus", "3", "--name", "Class image"]);
    expect(world.template(made.id)).toMatchObject({ name: "Class image", enabled: true, hardware: { vcpus: 3 } });

    const share = (...flags) => isard.json(["template", "share", "Class image", ...flags]);
    await share("--group", "1smx-a");
    await share("--user", students[0].name);
    expect(await share()).toMatchObject({
      groups: [{ id: group.id, name: "1SMX-A" }],
      users: [{ id: students[0].id }],
    });
    await share("--remove", "--group", "1SMX-A");
    // An empty list would mean everybody.
    expect(world.template(made.id).allowed).toMatchObject({ groups: false, users: [students[0].id] });
    await share("--everybody");
    expect(world.template(made.id).allowed.groups).toEqual([]);

    await isard.ok(["create", "child", "-t", "Class image"]);
    expectFailure(await isard.run(["template", "delete", "Class", "--yes"]), 1, /Did you mean "Class image"/);
    expect((await isard.ok(["template", "delete", "Class image", "--yes"])).stderr).toMatch(/deleted too.*"child"/);
    expect(world.templates.get(made.id)).toBeUndefined();
    expect(names()).not.toContain("child");
  });

  test("an edit outlasts a list that fails while the template is being updated", async () => {
    const { isard, sim, world } = await accountWith(api);
    const path = /(user|items)\/templates$/;
    sim.faults.before(() => sim.faults.errorPage(500, { path, times: 2 }), { method: "PUT", times: 1 });
    await isard.ok(["template", "edit", "Fedora Server", "--vcpus", "3"]);
    expect(world.template("Fedora Server").hardware.vcpus).toBe(3);
  });

  test("promote warns of a running desktop, and leaves the verdict to the server", async () => {
    const { isard, sent } = await accountWith(api, [{ name: "running", state: "Started" }]);
    expectFailure(await isard.run(["template", "promote", "running"]), 1, /Warning: "running" is Started/);
    expect(sent(/^POST .*template$/)).toHaveLength(1);
  });

  test("a student is told of the role before any work", async () => {
    const { asStudent, sent } = await accountWith(api);
    const { isard } = asStudent();
    expectFailure(await isard.run(["template", "promote", "anything"]), 1, /role/);
    expectFailure(await isard.run(["media", "add", "an-iso", "--url", "https://example.org/a.iso"]), 1, /role/);
    expect(sent(/^POST \/api/)).toEqual([]);
    expect(await isard.json(["template", "--all"])).toEqual([]);
  });
});

describe.each(GENERATIONS)("media on %s", (api) => {
  const add = (name, file, ...flags) => ["media", "add", name, "--url", `https://example.org/${file}`, ...flags];

  test("is added with progress, and listed with what others share", async () => {
    const { isard, sim, world, sent } = await accountWith(api);
    const owner = world.addUser({ username: "colleague", role: "advanced" });
    world.addMedia({ name: "Shared tools", userId: owner.id, allowed: { users: [world.teacher.id] } });
    sim.faults.reset({ method: "POST", path: /media$/ });
    const added = await isard.ok(add("My installer", "linux.iso"));
    expect(added.stderr).toContain('Downloading "My installer" (100%)');
    expect(sent(/^POST .*media$/)).toHaveLength(1);
    expect((await isard.ok(["media"])).stdout).toMatch(
      /^My installer\tDownloaded\t[\d.]+ [kMG]B\tyou\nShared tools\tDownloaded\t.*\tshared\n$/,
    );
    expect(namesOf(await isard.json(["media", "--filter", "TOOLS"]))).toEqual(["Shared tools"]);
  });

  test("a bad address or a failed download ends the wait at once", async () => {
    const { isard, world } = await accountWith(api);
    expectFailure(await isard.run(["media", "add", "plain", "--url", "http://example.org/a.iso"]), 2, /https/);
    expectFailure(await isard.run(add("absent", "missing.iso")), 1, /cannot download/);
    expectFailure(await isard.run(add("flaky", "broken.iso")), 1, /download of "flaky" failed/);
    world.mediaCatalog.addFile("https://example.org/broken.iso", { outcome: "Downloaded" });
    expect(await isard.json(["media", "retry", "flaky"])).toMatchObject({ state: "Downloaded" });
  });

  test("a slow download times out, and can be deleted while it runs", async () => {
    const { isard } = await accountWith(api, [], { delays: { download: Infinity } });
    expectFailure(await isard.run(add("slow one", "a.iso", "--timeout", "0.3")), 124, /carries on/);
    expect((await isard.json(add("slow two", "b.iso", "--no-wait"))).state).toMatch(/^Download(ing|Starting)$/);
    await isard.ok(["media", "delete", "slow one", "--yes"]);
    await expect.poll(async () => namesOf(await isard.json(["media"]))).toEqual(["slow two"]);
  });

  test("delete --yes is refused while a desktop that uses it runs", async () => {
    const { isard, world } = await accountWith(api);
    const { id } = world.addMedia({ name: "In use" });
    world.addDesktop({ name: "installing", state: "Started", hardware: { isos: [id] } });
    expectFailure(await isard.run(["media", "delete", "in use", "-y"]), 1, /would power off "installing"/);
    expect(world.desktop("installing").state).toBe("Started");

    world.setState("installing", "Stopped");
    expect((await isard.json(["media", "delete", id, "-y"])).detachedFrom).toMatchObject([{ name: "installing" }]);
    expect(world.desktop("installing").hardware.isos).toEqual([]);
  });
});
