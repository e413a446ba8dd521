import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { simulatorForTest } from "../../../../e2e/support/simulator-for-test";
import { IsardError } from "../../../common/errors";
import { currentEnvironment } from "../../system/environment";
import { createServices } from "..";

/** A teacher with the class `exam`, whose students have these user names and a running desktop each. */
async function teacherWithClass(api, usernames) {
  const sim = await simulatorForTest({ api, desktops: 0, bastion: { cacheMs: 0 } });
  const { world } = sim;
  const group = world.addGroup({ name: "1A" });
  const students = usernames.map((username) =>
    world.addUser({ username, name: `Student ${username}`, groupId: group.id }),
  );
  world.addDeployment({ name: "exam", allowed: { groups: [group.id] } });
  const desktopIds = students.map(({ id }) => world.desktops.all().find(({ userId }) => userId === id).id);
  for (const id of desktopIds) world.setState(id, "Started");

  const home = scratchFolder();
  const environment = { ...currentEnvironment({ ISARD_CONFIG_DIR: join(home, "config"), ISARD_URL: sim.url }), home };
  const services = createServices({ environment, prompter: { notify() {} }, log() {} });
  onTestFinished(() => services.closeAccount());
  await (await services.loadSignIn()).run({ caFile: sim.caFile, method: "form", credentials: sim.account }, {});
  const guests = await (await services.openAccount()).loadGuests();
  return { sim, world, home, services, guests, desktopIds };
}

const inExam = (...students) => ({ class: { name: "exam" }, students });
const summary = ({ results }) =>
  results.map((result) => [result.item.label, result.ok ? result.value : result.error.code]);

describe.each(GENERATIONS)("on %s", (api) => {
  test("overlapping commands keep their own output, and a stopped desktop fails alone", async () => {
    const { world, guests, desktopIds } = await teacherWithClass(api, ["aina", "biel", "carla"]);
    world.setState(desktopIds[1], "Stopped");
    const [first, second] = await Promise.all([
      guests.exec({ guests: inExam(), command: ["echo", "a  b"] }, {}),
      guests.exec({ guests: inExam("carla"), command: "echo out; echo err >&2; exit 3" }, {}),
    ]);
    expect(summary(first)).toEqual([
      ["aina", 0],
      ["biel", "ssh-desktop-not-running"],
      ["carla", 0],
    ]);
    expect(first.results.map(({ stdout }) => stdout)).toEqual(["a  b\n", "", "a  b\n"]);
    expect(first.results[1].error.params.name).toBe("Student biel");
    expect(second).toMatchObject({ single: false, results: [{ value: 3, stdout: "out\n", stderr: "err\n" }] });
  });

  test("overlapping calls that each start a student's desktop both succeed", async () => {
    const { world, guests, desktopIds } = await teacherWithClass(api, ["aina"]);
    world.setState(desktopIds[0], "Stopped");
    const run = () => guests.exec({ guests: inExam(), command: "true", start: true }, {});
    expect((await Promise.all([run(), run()])).map(summary)).toEqual([[["aina", 0]], [["aina", 0]]]);
  });

  test("a student's folder is the same whoever else is selected", async () => {
    // Both user names become the folder name `a_b`.
    const { home, guests } = await teacherWithClass(api, ["a:b", "a|b"]);
    const collect = (destination, ...students) =>
      guests.copy(
        {
          guests: inExam(...students),
          direction: "download",
          sources: ["answer"],
          destination: join(home, destination),
        },
        {},
      );
    await Promise.all(
      ["a:b", "a|b"].map((name) => guests.exec({ guests: inExam(name), command: `echo '${name}' >answer` }, {})),
    );
    await Promise.all([collect("together"), collect("apart", "a|b"), collect("apart", "a:b")]);

    const answersIn = (folder) =>
      Object.fromEntries(
        readdirSync(join(home, folder)).map((name) => [name, readFileSync(join(home, folder, name, "answer"), "utf8")]),
      );
    expect(Object.values(answersIn("together")).sort()).toEqual(["a:b\n", "a|b\n"]);
    expect(answersIn("apart")).toEqual(answersIn("together"));
  });
});

test("a folder for one of the user's own desktops does not depend on the selection either", async () => {
  const { world, home, guests } = await teacherWithClass("v4", []);
  const desktops = ["lab:1", "lab|1"].map((name) => world.addDesktop({ name, state: "Stopped" }));
  const destinations = async (selected) => {
    const input = {
      guests: { desktops: { ids: selected.map(({ id }) => id) } },
      direction: "download",
      sources: ["x"],
      destination: home,
    };
    return (await guests.copy(input, {})).results.map(({ destination }) => destination);
  };
  const apart = [...(await destinations([desktops[0]])), ...(await destinations([desktops[1]]))];
  expect(apart.sort()).toEqual([join(home, "lab_1"), join(home, "lab_1 (2)")]);
});

test("the time limit and the output limit hold for each guest", async () => {
  const { guests } = await teacherWithClass("v4", ["aina", "biel"]);
  await guests.exec({ guests: inExam(), command: "true" }, {});
  const slow = await guests.exec({ guests: inExam(), command: "sleep 600", timeoutSeconds: 0.5 }, {});
  expect(summary(slow)).toEqual([
    ["aina", "ssh-command-timeout"],
    ["biel", "ssh-command-timeout"],
  ]);
  const { results } = await guests.exec({ guests: inExam(), command: "echo abcdef", maxOutputBytes: 3 }, {});
  expect(results).toMatchObject(Array(2).fill({ value: 0, stdout: "abc", truncated: true }));
});

test("cancelling one call leaves an overlapping one running", async () => {
  const { guests } = await teacherWithClass("v4", ["aina"]);
  const controller = new AbortController();
  const reason = new IsardError("cancelled");
  const openStreams = async () => ({ output: () => void controller.abort(reason) });
  const cancelled = guests.exec({ guests: inExam(), command: "sleep 600", openStreams }, { signal: controller.signal });
  const other = guests.exec({ guests: inExam(), command: "sleep 0.3" }, {});
  expect((await cancelled).results).toMatchObject([{ error: reason, started: true }]);
  expect(summary(await other)).toEqual([["aina", 0]]);
});

test("a mistyped path or student fails before any guest is reached", async () => {
  const { sim, home, guests } = await teacherWithClass("v4", ["aina"]);
  mkdirSync(join(home, "task"));
  const handOut = (source, ...students) =>
    guests.copy(
      {
        guests: inExam(...students),
        direction: "upload",
        sources: [join(home, source)],
        destination: "",
        recursive: true,
      },
      {},
    );
  await expect(handOut("tsak")).rejects.toMatchObject({ code: "file-missing" });
  await expect(handOut("task", "aina", "zzz*")).rejects.toMatchObject({ code: "name-pattern-unmatched" });
  expect(sim.bastion.connections).toBe(0);
});

test("closing the account closes its forwarded ports", async () => {
  const { world, services, guests } = await teacherWithClass("v4", []);
  const { id } = world.addDesktop({ name: "lab", state: "Started" });
  let ports;
  guests.ports.watch((latest) => (ports = latest));
  await guests.ports.add({ desktop: { id }, guestPort: 80 }, {});
  const [{ localPort }] = ports;
  await services.closeAccount();
  expect(ports).toEqual([]);
  await expect(once(connect(localPort, "127.0.0.1"), "connect")).rejects.toMatchObject({ code: "ECONNREFUSED" });
});

test("the bastion's host key is forgotten only once the user agrees", async () => {
  const { guests } = await teacherWithClass("v4", ["aina"]);
  await guests.exec({ guests: inExam(), command: "true" }, {});
  const forget = (answer) => guests.keys.forgetHostKey({}, { prompter: { canAsk: true, confirm: async () => answer } });
  await expect(forget(false)).rejects.toMatchObject({ code: "declined" });
  expect(await forget(true)).toMatchObject({ wasKnown: true });
});
