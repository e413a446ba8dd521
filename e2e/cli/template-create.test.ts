import { describe, expect, test } from "vitest";
import { KEYS } from "../support/cli";
import { lacksTerminal } from "../support/programs";
import { fedoraUrl } from "../support/releases";
import { serveSeeds } from "../support/seeds";
import { GENERATIONS } from "../support/simulator";
import {
  addViewer,
  GUEST,
  INSTALLER,
  isWrite,
  SEED_URL,
  setUpTemplateBuild,
  UNATTENDED,
} from "../support/template-build";

const NAME = "fedora-server-44";

describe.each(GENERATIONS)("on %s", (api) => {
  test("goes from a published seed to a template whose desktops take SSH", async () => {
    const { computer, world, liveMedia } = await setUpTemplateBuild({ api });
    const seeds = await serveSeeds("--public-url", "https://seeds.example.org");
    world.mediaCatalog.mapHost("seeds.example.org", Number(new URL(seeds.url).port));
    let booted;
    world.desktops.onChange(({ after }) => {
      if (after?.state === "Started") booted ??= after.hardware.isos.map((id) => world.media.get(id).name);
    });
    const piped = { input: GUEST.password, env: seeds.env };

    const publish = `seed publish --kind oemdrv --hostname aula --username ${GUEST.username} --password-stdin`;
    const url = (await computer.ok(publish.split(" "), piped)).stdout.trim();
    const create = `template create --source fedora-server --seed-url ${url} --guest-user ${GUEST.username}`;
    const built = await computer.ok([...create.split(" "), "--password-stdin", "--unattended", "--promote"], piped);

    expect(built.stdout).toBe(`${NAME}\n`);
    expect(built.stderr).toMatch(new RegExp(`${INSTALLER}.*100%`));
    expect(booted).toEqual([INSTALLER, `${NAME}-seed`]);
    expect(liveMedia()).toEqual([]);
    expect(world.desktop(NAME).diskSize).toBe(100);
    expect(world.template(NAME)).toMatchObject({
      credentials: GUEST,
      hardware: { vcpus: 4, memory: 8, diskBus: "virtio", bootOrder: ["disk"], isos: [] },
    });

    await computer.ok(["create", "alumne-1", "--template", NAME]);
    expect((await computer.ok(["ssh", "alumne-1", "--", "whoami"])).stdout).toBe(`${GUEST.username}\n`);
  });

  test("reuses an installer that is there, and deletes only the media that it registered", async () => {
    const { computer, world, liveMedia } = await setUpTemplateBuild({ api });
    world.addMedia({ name: INSTALLER, content: "installer", url: "https://mirror.example.org/f.iso" });
    world.addMedia({ name: `${NAME}-seed`, content: "manual-installer", url: "https://files.example.org/old.iso" });
    await computer.ok(UNATTENDED);
    expect(liveMedia()).toEqual([INSTALLER, `${NAME}-seed`]);
    expect(world.media.all().map(({ url }) => url)).toContain(SEED_URL);
  });

  test("a failed download ends it at once, and a corrected address continues it", async () => {
    const { computer, world, liveMedia } = await setUpTemplateBuild({ api });
    const failed = await computer.run([...UNATTENDED, "--seed-url", "https://files.example.org/broken-seed.iso"]);
    expect(failed).toMatchObject({ code: 1, stderr: expect.stringMatching(/error:.*download/i) });
    expect(world.desktops.all()).toEqual([]);
    await computer.ok(UNATTENDED);
    expect(liveMedia()).toEqual([]);
  });
});

test("refuses before it makes anything", async () => {
  const { computer, world, sim } = await setUpTemplateBuild();
  world.setQuota({ vcpus: 2, desktops_disk_size: 50 });
  world.addDesktop({ name: "taken" });
  const cases = [
    [["template", "create", "--source", "fedora-server"], 2, "--unattended"],
    [["template", "create", "--unattended"], 2, "--source"],
    [[...UNATTENDED, "--seed-url", "http://files.example.org/seed.iso"], 2, "https"],
    [[...UNATTENDED, "--guest-user", "alumne"], 2, "--password-stdin"],
    [
      ["template", "create", "--source", "ubuntu-server", "--seed-url", SEED_URL, "--unattended"],
      1,
      "--iso-url",
      { ISARD_UBUNTU_RELEASES_URL: "https://127.0.0.1:1" },
    ],
    [[...UNATTENDED, "--vcpus", "3"], 1, "2"],
    [[...UNATTENDED, "--disk", "51"], 1, "50 GB or less"],
    [[...UNATTENDED, "--name", "taken"], 1, "already have a desktop"],
    [[...UNATTENDED, "--name", "Fedora Server", "--promote"], 1, "Fedora Server"],
  ];
  for (const [args, code, words, env] of cases) {
    const result = await computer.run(args, { env });
    expect([result.code, result.stderr.replace(/.*error:/s, "")]).toEqual([code, expect.stringContaining(words)]);
  }
  world.users.update(world.teacher.id, { forbiddenHardware: ["iso"] });
  expect(await computer.run(UNATTENDED)).toMatchObject({ code: 1, stderr: expect.stringContaining("CD/DVD") });
  expect(sim.requests.filter(isWrite)).toEqual([]);

  world.users.update(world.teacher.id, { forbiddenHardware: [] });
  await computer.ok([...UNATTENDED, "--memory", "1,5"]);
  expect(world.desktop(NAME)).toMatchObject({ diskSize: 50, hardware: { vcpus: 2, memory: 1.5 } });
});

test("says first that an installer needs a person, times out, and keeps media that another desktop took", async () => {
  const { computer, world, liveMedia } = await setUpTemplateBuild();
  const isoUrl = "https://releases.ubuntu.com/24.04/ubuntu-24.04.3-live-server-amd64.iso";
  const args = [
    "template",
    "create",
    "--iso-url",
    isoUrl,
    "--seed-url",
    SEED_URL,
    "--name",
    "l'aula & més",
    "--unattended",
  ];
  const waited = await computer.run([...args, "--timeout", "8"]);
  expect(waited.code).toBe(124);
  expect(waited.stderr).toMatch(/types "yes".*Downloading.*isard view/s);

  const { id, hardware, state } = world.desktop("l'aula & més");
  expect(state).toBe("Started");
  world.addDesktop({ name: "another", state: "Started", hardware: { isos: [hardware.isos[0]] } });
  expect((await computer.run([...args, "--seed-url", `${SEED_URL}?v=2`])).stderr).toContain("already being built");
  world.hypervisor.halt(id);
  const { desktop, template } = await computer.json(args);
  expect([desktop.id, template]).toEqual([id, null]);
  expect(liveMedia()).toEqual(["ubuntu-24.04.3-live-server-amd64"]);
  expect(world.desktop("another").state).toBe("Started");
});

test("--timeout also ends the wait for an edit that the server never finishes", async () => {
  const { computer } = await setUpTemplateBuild({ api: "v4", delays: { update: Infinity } });
  const { code, stderr } = await computer.run([...UNATTENDED, "--timeout", "8"]);
  expect([code, stderr]).toEqual([124, expect.stringMatching(/after 8 s: .* is still Updating/)]);
});

test("a desktop that failed to start is never taken for an installed one", async () => {
  const { computer, world, sim } = await setUpTemplateBuild();
  sim.faults.before(() => world.makeStartFail(NAME), { path: "/start", times: 1 });
  expect((await computer.run([...UNATTENDED, "--promote"])).stderr).toContain("Not enough memory");
  world.setGuest(NAME, { startFailure: null });
  world.setState(NAME, "Stopped");
  await computer.ok([...UNATTENDED, "--promote"]);
  expect(world.desktop(NAME).guest.installed).toBe(true);
});

test.skipIf(lacksTerminal())("on a terminal: a menu, the guest's account, the screen, then Enter", async () => {
  const { computer, world } = await setUpTemplateBuild();
  const screensOpened = addViewer(computer);
  const terminal = computer.terminal(["template", "create", "--seed-url", SEED_URL]);
  const answers = [
    [/2.*Fedora Workstation/, "2"],
    [/ignores a kickstart.*Which user/s, GUEST.username],
    [/Password for/, "hunter2hunter2"],
    [/same password again/, "hunter2hunter2"],
    [/screen now/, "y"],
    [/press Enter/, ""],
  ];
  for (const [question, answer] of answers) {
    await terminal.waitFor(question);
    if (answer === "") expect(world.desktop("fedora-workstation-44").state).toBe("Started");
    terminal.type(answer + KEYS.enter);
  }
  expect((await terminal.done).code).toBe(0);
  await expect.poll(screensOpened).toBe(1);
  expect(terminal.screen()).not.toContain("hunter2");
  expect(world.media.all().map(({ url }) => url)).toContain(fedoraUrl(44, "Fedora-Workstation-Live-44-1.7.x86_64.iso"));
  expect(world.desktop("fedora-workstation-44")).toMatchObject({
    state: "Stopped",
    credentials: { username: GUEST.username, password: "hunter2hunter2" },
    hardware: { bootOrder: ["disk"], isos: [] },
  });
});
