import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { addClassWithSshd } from "../../../../e2e/support/classroom";
import { lacks } from "../../../../e2e/support/programs";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { lacksSshd } from "../../../../e2e/support/sshd";
import { sameOutputGroups } from "../../../common/checks";
import { IsardError } from "../../../common/errors";

const exam = { class: { name: "exam" } };
const STUDENT = ["$", "{student}"].join("");
const resultsOf = ({ checks }) => checks.map(({ result }) => result);
const marksOf = ({ students }) => Object.fromEntries(students.map(({ student, mark }) => [student, mark]));

/** Writes a checks file. JSON is YAML too. */
function fileOf(checks, fields = {}) {
  const path = join(scratchFolder(), "checks.yaml");
  writeFileSync(
    path,
    JSON.stringify({ ...fields, checks: checks.map((each) => ({ name: each.run, ...each })) }, null, 1),
  );
  return path;
}

async function open(api, addUser) {
  const { sim, world, account } = await connect({ api, bastion: { cacheMs: 0 } }, addUser);
  const actions = await (await account.loadGuests()).loadChecks();
  const run = (checks, input = {}, ctx = {}) => actions.run({ path: fileOf(checks), guests: exam, ...input }, ctx);
  return { sim, world, actions, run };
}

async function classroom(api, size) {
  const opened = await open(api);
  return { ...opened, ...(await addClassWithSshd(opened.sim, size)) };
}

describe.skipIf(lacksSshd()).each(GENERATIONS)("on %s, with real sshd guests", (api) => {
  test("marks are weighted, and a stopped student has none until tried again alone", async () => {
    const { world, actions, run, students } = await classroom(api, 3);
    for (const { guest, username } of students)
      guest.write("answer", username === "student02" ? "no" : `${username}\r\n`);
    for (const { guest, username } of students) guest.write("key", username === "student03" ? "own" : "shared");
    world.setState(students[2].desktop.id, "Stopped");
    const checks = [
      { run: "cat answer", expect: { output: STUDENT }, weight: 2, hint: "Write your name" },
      { run: "cat key", unique: true },
    ];
    const updates = [];
    const report = await run(checks, { onUpdate: ({ students }) => updates.push(students.map(resultsOf)) });
    expect(marksOf(report)).toEqual({ student01: 10, student02: 3.33, student03: null });
    expect(report.students[2].checks[0]).toMatchObject({
      result: "unreachable",
      error: { code: "ssh-desktop-not-running" },
    });
    expect(sameOutputGroups(report, 1)).toEqual([report.students.slice(0, 2)]);
    expect([updates[0], updates.length]).toEqual([[[], [], []], 4]);

    const files = { csv: join(scratchFolder(), "marks.csv"), html: join(scratchFolder(), "marks.html") };
    const grades = () => parse(readFileSync(files.csv), { bom: true, columns: true }).map(({ grade }) => grade);
    await actions.save({ report, ...files });
    expect(grades()).toEqual(["10", "3.33", ""]);
    const again = await run(checks, { guests: { ...exam, students: ["student03"] }, start: true });
    await actions.save({ report: again, ...files, merge: true });
    expect(grades()).toEqual(["10", "3.33", "10"]);
    expect(readFileSync(files.html, "utf8").match(/[\d.]+ \/ 10/g)).toEqual(["10 / 10", "3.33 / 10", "10 / 10"]);
  });

  test("no check disturbs the next, and all share one connection", async () => {
    const { run, students } = await classroom(api, 1);
    const [{ guest }] = students;
    guest.write(".bashrc", "echo Welcome\n");
    const cases = [
      ["passed", { run: "echo $SSH_CONNECTION > first; cd /; X=1; export Y=1; exit 3", expect: { exit: 3 } }],
      ["passed", { run: 'test "$PWD" = "$HOME" && echo "$X$Y$1"', expect: { exit: 0, output: "" } }],
      ["passed", { run: "cat", expect: { output: "" } }],
      ["failed", { run: "echo 'unclosed" }],
      ["timed-out", { run: "echo begun; trap '' TERM; sleep 600", timeout: 1 }],
      ["passed", { run: "exit 124", expect: { exit: 124 } }],
      ["failed", { run: "yes", expect: { contains: "y" } }],
      ["failed", { run: "yes >&2; true" }],
      ["passed", { run: "sleep 600 & echo started", expect: { output: "started" } }],
      ["failed", { run: "kill 0" }],
      ["passed", { run: "echo out; echo err >&2 # comment", expect: { output: "out", notContains: "err" } }],
      ["passed", { run: "printf 'a\\n'\nprintf \"it's\\0\\377\"", expect: { matches: "^a$", contains: ["it's"] } }],
      ["failed", { run: "printf %099999d 0; echo x", expect: { matches: "^(0+)+$" } }],
      ["failed", { run: `grep -qs "daemo[n]-${process.pid}" /proc/*/cmdline # daemon-${process.pid}` }],
      ["passed", { run: "echo $ISARD_STUDENT $ISARD_MACHINE", expect: { matches: `^${STUDENT} \\w` } }],
      ["passed", { run: 'test "$SSH_CONNECTION" = "$(cat first)"' }],
    ];
    const [student] = (await run(cases.map(([, check]) => check))).students;
    expect(student.checks.map(({ name, result }) => [result, name])).toEqual(
      cases.map(([result, { run }]) => [result, run]),
    );
    expect(student.checks[4]).toMatchObject({ stdout: "begun\n", error: { code: "check-timed-out" } });
    expect(student.checks[6].error.code).toBe("check-output-too-long");
    expect(student.checks[10]).toMatchObject({ stdout: "out\n", stderr: "err", exitCode: 0 });
    await expect.poll(guest.openConnections).toBe(0);
  });

  test.skipIf(lacks("setsid"))("a process that the guest cannot kill costs only its own check", async () => {
    const { run, students } = await classroom(api, 1);
    const stuck = "setsid sh -c 'until [ -e done ] || [ ! -e began ]; do sleep 0.2; done'";
    const checks = [{ run: "touch began" }, { run: stuck, timeout: 1 }, { run: "echo once >> done" }];
    expect(resultsOf((await run(checks)).students[0])).toEqual(["passed", "timed-out", "passed"]);
    await expect.poll(students[0].guest.openConnections).toBe(0);
    expect(readFileSync(join(students[0].guest.home, "done"), "utf8")).toBe("once\n");
  });

  test("a guest that goes away half-way, or lacks the programs, gets no mark", async () => {
    const { run, students } = await classroom(api, 2);
    const [{ guest: first }, { guest: second }] = students;
    second.write(".bashrc", "PATH=$HOME/bin\n");
    second.write("bin/note", "");
    const running = run([{ run: "true" }, { run: "touch began; sleep 5" }]);
    await expect.poll(() => existsSync(join(first.home, "began"))).toBe(true);
    first.dropConnections();
    const report = await running;
    expect(report.students.map(({ mark, checks }) => [mark, checks[1].error.code])).toEqual([
      [null, "ssh-connection-lost"],
      [null, "ssh-batch-unsupported"],
    ]);
  });
});

describe.each(GENERATIONS)("on %s, with the simulator's guests", (api) => {
  const LAB_CHECKS = ["router", "server"].map((machine) => ({
    machine,
    run: "echo $ISARD_MACHINE",
    expect: { output: machine },
  }));

  function addLab(world) {
    const { group, students } = world.addClass("1A", 2);
    world.addLab({ name: "exam", machines: ["router", "server"], allowed: { groups: [group.id] } });
    for (const { id } of world.desktops.all()) world.setState(id, "Started");
    return students[0];
  }

  test("each check runs on its machine, and addresses need links only on 16", async () => {
    const { world, run } = await open(api);
    addLab(world);
    const hasLinks = () => world.desktops.all().some(({ directToken }) => directToken);
    const report = await run(LAB_CHECKS);
    expect(marksOf(report)).toEqual({ student01: 10, student02: 10 });
    expect([report.students[0].email, hasLinks()]).toEqual([api === "v4" ? "student01@school.example" : null, false]);

    const routers = await run(LAB_CHECKS, { guests: { ...exam, machines: ["router"] }, makeLinks: true });
    expect(routers.students[0]).toMatchObject({ email: "student01@school.example", checks: [{ result: "passed" }] });
    expect(hasLinks()).toBe(api === "v3");
    await expect(run([{ run: "true" }, { run: "true", machine: "sever" }])).rejects.toMatchObject({
      code: "file-invalid",
      message: expect.stringMatching(/line 3: The check needs a "machine".*\n.*line 10: There is no machine "sever"/),
    });
  });

  test("a student names one machine, and the lab's others are found", async () => {
    const { run } = await open(api, addLab);
    expect(marksOf(await run(LAB_CHECKS, { guests: { desktops: { names: ["server"] } } }))).toEqual({ student01: 10 });
  });
});

test("a watch reads the file again, goes on past a mistake in it, and ends when it is cancelled", async () => {
  const { world, actions } = await open("v4");
  world.addDesktop({ name: "mine", state: "Started" });
  const path = fileOf([{ run: "false", machine: "server" }]);
  const controller = new AbortController();
  const seen = [];
  const edits = [
    () => writeFileSync(path, "checks: 1"),
    () => writeFileSync(path, 'checks: [{ name: a, run: "true\\ntrue" }, { name: b, run: sleep 99, timeout: 1 }]'),
    () => controller.abort(new IsardError("cancelled")),
  ];
  const see = (what) => edits[seen.push(what) - 1]();
  const handlers = { onReport: ({ students }) => see(resultsOf(students[0])), onError: ({ code }) => see(code) };
  const input = { path, guests: { desktops: { names: ["mine"] } }, intervalSeconds: 0, ...handlers };
  await expect(actions.watch(input, { signal: controller.signal })).rejects.toMatchObject({ code: "cancelled" });
  expect(seen).toEqual([["failed"], "file-invalid", ["passed", "timed-out"]]);
});

test("a student who powers off during a watch keeps their mark", async () => {
  const { world, actions } = await open("v4");
  const { group, students } = world.addClass("1A", 2);
  world.addDeployment({ name: "exam", allowed: { groups: [group.id] } });
  const { id } = world.setState(world.desktops.find(({ userId }) => userId === students[0].id).id, "Started");
  const controller = new AbortController();
  const rounds = [];
  const onReport = (report) => {
    world.setState(id, "Stopped");
    if (rounds.push(marksOf(report)) === 3) controller.abort(new IsardError("cancelled"));
  };
  const input = { path: fileOf([{ run: "true" }]), guests: exam, intervalSeconds: 0, onReport };
  await expect(actions.watch(input, { signal: controller.signal })).rejects.toMatchObject({ code: "cancelled" });
  expect(rounds).toEqual(Array(3).fill({ student01: 10, student02: null }));
});
