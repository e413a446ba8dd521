import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { KEYS, newComputer } from "../support/cli";
import { lacksTerminal } from "../support/programs";

test("a name with spaces and no quotes is not taken for other desktops", async () => {
  const { isard, names } = await accountWith("v4", ["Office", "Office 2", "Aula és", "left", "right", "left right"]);
  expectFailure(await isard.run(["delete", "Office", "2", "--yes"]), 2, /"Office 2" is read as 2 names/);
  expectFailure(await isard.run(["stop", "left", "aula", "es"]), 2, /"Aula és" is read as 2 names/);
  await isard.ok(["delete", "left", "right", "--yes"]);
  expect(names().sort()).toEqual(["Aula és", "Office", "Office 2", "left right"]);
});

test("stray words are answered with the quotes or the dashes that are missing", async () => {
  const isard = newComputer();
  expectFailure(await isard.run(["view", "Web", "server"]), 2, /in quotes\. Run/);
  expectFailure(await isard.run(["ssh", "web", "uptime"]), 2, /ssh arguments after --/);
  expectFailure(await isard.run(["exec", "web", "ls", "-l"]), 2, /command after --/);
  expectFailure(await isard.run(["exec", "--strat"]), 2, /--start\?\nRun/);
});

test("USER@NAME is explained, unless desktops are named that way", async () => {
  const { isard, world } = await accountWith("v4", ["fedora-server"]);
  expectFailure(await isard.run(["ssh", "root@fedora-server"]), 2, /no USER@.*\n.*"fedora-server"/);
  expectFailure(await isard.run(["cp", "root@fedora-server:notes", "."]), 2, /no USER@/);
  expect(world.desktop("fedora-server").state).toBe("Stopped");
  world.addDesktop({ name: "aina@home" });
  expect(await isard.json(["show", "aina@home"])).toMatchObject({ name: "aina@home" });
});

test("a size may carry its unit, but no other", async () => {
  const { isard, world } = await accountWith("v4", ["alpha"]);
  await isard.ok(["edit", "alpha", "--memory", "1,5GiB"]);
  expect(world.desktop("alpha").hardware.memory).toBe(1.5);
  expectFailure(await isard.run(["edit", "alpha", "--memory", "512M"]), 2, /must be a number/);
  expectFailure(await isard.run(["template", "create", "--disk", "40g", "--memory", "4G"]), 2, /no terminal/);
});

test.skipIf(lacksTerminal())("an answer that cannot be used is asked for again", async () => {
  const { isard, sim, names } = await accountWith("v4");
  const { ISARD_USERNAME, ISARD_PASSWORD } = sim.env;
  const login = isard.terminal(["login", "--method", "form"], { env: { ISARD_USERNAME: "", ISARD_PASSWORD: "" } });
  const create = () => isard.terminal(["create", "-t", "Fedora Server"]);
  const answer = async (session, ...exchanges) => {
    for (const [prompt, text] of exchanges) {
      await session.waitFor(prompt);
      session.type(text + KEYS.enter);
    }
    return (await session.done).code;
  };
  const user = [
    ["User name", ""],
    [/✔ User name.*\? User name/s, ISARD_USERNAME],
  ];
  const password = [
    ["Password", ""],
    [/✔ Password.*\? Password/s, ISARD_PASSWORD],
  ];
  expect(await answer(login, ...user, ...password)).toBe(0);
  expect(await answer(create(), ["A name", "ab"], [/4-50.*\? A name/s, "alpha"])).toBe(0);
  expect(names()).toEqual(["alpha"]);
});

test("deployment alone lists the classes, and one with no students is wrong usage", async () => {
  const { isard, world } = await accountWith("v4");
  world.addDeployment({ name: "Networks", allowed: { groups: [world.addClass("SMX 1A", 1).group.id] } });
  expect(await isard.json(["deployment"])).toMatchObject([{ name: "Networks" }]);
  expectFailure(await isard.run(["deployment", "create", "Exam", "-t", "fedora"]), 2, /--group or --user/);
});

test("another tool's word for a command leads to ours", async () => {
  const isard = newComputer();
  expectFailure(await isard.run(["reboot", "web"]), 2, /Did you mean "restart"\?/);
  expectFailure(await isard.run(["connect"]), 2, /Did you mean "view" or "ssh"\?/);
});

test("Ctrl-C during a download says that the server carries on", async () => {
  const { isard } = await accountWith("v3", [], { delays: { download: Infinity } });
  const running = isard.start(["media", "add", "slow one", "--url", "https://example.org/a.iso"]);
  await running.waitFor(/Downloading/);
  running.child.kill("SIGINT");
  expect(await running.done).toMatchObject({ code: 130, stderr: expect.stringContaining("goes on downloading") });
  expect(await isard.json(["media"])).toMatchObject([{ name: "slow one" }]);
});

test("a build's advice names the desktop, unless a shell would misread the name", async () => {
  const { isard, world } = await accountWith("v4");
  const advice = async (name) => {
    const source = ["--iso-url", "https://example.org/a.iso", "--unattended"];
    const running = isard.start(["template", "create", "--name", name, ...source]);
    await running.waitFor(/isard view .*\n/);
    running.child.kill("SIGKILL");
    return /isard view (.*)/.exec((await running.done).stderr)[1];
  };
  expect(await advice("Aula és 1")).toBe('"Aula és 1"');
  expect(await advice("$HOME & co")).toBe(world.desktop("$HOME & co").id);
});

test("a missing viewer is referred to edit, which adds it", async () => {
  const { isard } = await accountWith("v4", [{ name: "alpha", state: "Started", viewers: ["file_spice"] }]);
  expectFailure(await isard.run(["view", "alpha", "--viewer", "rdp"]), 1, /--viewer one that it has.*`isard edit`/);
});

test("cp does not put two files under one name", async () => {
  const { isard } = await accountWith("v4", [{ name: "alpha", state: "Started" }]);
  for (const student of ["aina", "biel"]) {
    mkdirSync(join(isard.home, student, "exam"), { recursive: true });
    writeFileSync(join(isard.home, student, "exam", "answer"), student);
  }
  expectFailure(await isard.run(["cp", "aina/exam/answer", "biel/exam/answer", "alpha:"]), 1, /the same file/);
  expectFailure(await isard.run(["cp", "-r", "aina/exam", "biel/exam", "alpha:"]), 1, /aina.*biel.*the same file/);
  expectFailure(await isard.run(["cp", "alpha:answer", "."]), 1, /no file/);
  expect(await isard.json(["cp", "aina/exam/answer", "aina/exam/answer", "alpha:"])).toMatchObject([{ files: 1 }]);
});

test("cp does not take a dash for a file's name", async () => {
  expectFailure(await newComputer().run(["cp", "alpha:notes", "-"]), 2, /isard exec NAME -- cat/);
});
