import { createHash } from "node:crypto";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, onTestFinished, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { addClassWithSshd } from "../../../../e2e/support/classroom";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { lacksSshd } from "../../../../e2e/support/sshd";
import { IsardError } from "../../../common/errors";

const exam = { class: { name: "exam" } };
const read = (...path) => readFileSync(join(...path), "utf8");
const manifestOf = (folder) => parse(read(folder, "manifest.csv"), { bom: true, columns: true });
const byUser = (results, pick) => Object.fromEntries(results.map((result) => [result.guest.username, pick(result)]));

async function classroom(api, size, fieldsOf = () => ({})) {
  const { sim, world, services, account } = await connect({ api, bastion: { cacheMs: 0 } });
  const { students } = await addClassWithSshd(sim, size, fieldsOf(world));
  return { sim, world, services, account, students, guests: await account.loadGuests(), output: scratchFolder() };
}

/** Makes a student's guest one that accepts the bastion's connection and never answers. */
async function silence(sim, { desktop }) {
  const server = createServer((socket) => socket.on("error", () => {}).resume());
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  sim.bastion.guests.use({ port: server.address().port }, desktop.id);
}

describe.skipIf(lacksSshd()).each(GENERATIONS)("on %s, with real sshd guests", (api) => {
  test("a second hand-out keeps a student's answer, and replacing leaves it beside the new file", async () => {
    const { guests, students, output } = await classroom(api, 2);
    const [first, late] = students;
    mkdirSync(join(output, "uf1"));
    writeFileSync(join(output, "uf1/answer.txt"), "blank");
    const handOut = (input) => guests.handOut({ guests: exam, sources: [join(output, "uf1")], ...input }, {});
    await handOut({ guests: { ...exam, students: [first.username] } });
    first.guest.write("uf1/answer.txt", "my work");

    expect(byUser(await handOut(), ({ status, report }) => [status, report.files, report.kept])).toEqual({
      student01: ["complete", 0, ["uf1/answer.txt"]],
      student02: ["complete", 1, []],
    });
    expect([first, late].map(({ guest }) => read(guest.home, "uf1/answer.txt"))).toEqual(["my work", "blank"]);

    const backups = byUser(await handOut({ replace: true }), ({ report }) => report.backups);
    expect(backups.student02).toEqual([]);
    expect(read(first.guest.home, backups.student01[0].to)).toBe("my work");
    expect(read(first.guest.home, "uf1/answer.txt")).toBe("blank");
  });

  test("a collection gives each student a true status, and never touches an earlier one", async () => {
    const { world, guests, students, output } = await classroom(api, 5);
    const [whole, locked, , stopped, linked] = students;
    for (const { guest } of [whole, locked, linked]) guest.write("uf1/answer.txt", "42");
    symlinkSync("nowhere", join(whole.guest.home, "uf1/broken"));
    chmodSync(locked.guest.write("uf1/secret", "x"), 0);
    linked.guest.write("elsewhere/work.txt", "x");
    symlinkSync("../elsewhere", join(linked.guest.home, "uf1/work"));
    world.setState(stopped.desktop.id, "Stopped");
    const collect = (selection) => guests.collect({ guests: selection, sources: ["uf1"], output }, {});

    const { folder, results } = await collect(exam);
    expect(byUser(results, ({ status, report }) => [status, ...report.leftOut.map(({ reason }) => reason)])).toEqual({
      student01: ["complete", "broken-link"],
      student02: ["partial", "unreadable"],
      student03: ["missing"],
      student04: ["unreachable"],
      student05: ["partial", "outside-folder-link"],
    });
    const manifest = manifestOf(folder);
    const sha256 = createHash("sha256").update("42").digest("hex");
    const file = {
      student: "student01",
      name: whole.name,
      status: "complete",
      path: "uf1/answer.txt",
      size: "2",
      sha256,
    };
    expect(manifest).toContainEqual(expect.objectContaining(file));
    expect(manifest).toContainEqual(expect.objectContaining({ path: "uf1/secret", note: "left out: unreadable" }));
    expect(manifest.find(({ student }) => student === "student04").note).toBe(`"${stopped.name}" is not running.`);

    writeFileSync(join(folder, "student01/uf1/answer.txt"), "42, marked");
    const one = { ...exam, students: ["student01"] };
    const later = await Promise.all([collect(one), collect(one)]);
    expect(readdirSync(output)).toHaveLength(3);
    expect([{ folder }, ...later].map((each) => read(each.folder, "student01/uf1/answer.txt"))).toEqual([
      "42, marked",
      "42",
      "42",
    ]);
  });

  test("guests that hang are timed out", async () => {
    const { sim, guests, students, output } = await classroom(api, 2);
    students[0].guest.write(".bashrc", 'read -p "Nom: " n\n');
    await silence(sim, students[1]);
    const { results } = await guests.collect({ guests: exam, sources: ["uf1"], output, timeoutSeconds: 1 }, {});
    expect(results.map(({ status, error }) => [status, error.kind, error.params.name])).toEqual(
      results.map(({ guest }) => ["unreachable", "timeout", guest.student.name]),
    );
  });

  test("a greeting in .bashrc is named as the cause, and a stopped SFTP process is timed out", async () => {
    const { guests, students, output } = await classroom(api, 2);
    students[0].guest.write(".bashrc", "echo Benvinguda\n");
    // The login shell stops itself, under the process id that sftp-server would have had.
    students[1].guest.write(".bashrc", "echo $$ >pid; kill -STOP $$\n");
    const collect = (student, timeoutSeconds) =>
      guests.collect({ guests: { ...exam, students: [student] }, sources: ["uf1"], output, timeoutSeconds }, {});
    const [greeted, stopped] = await Promise.all([collect("student01"), collect("student02", 1)]);
    const pidFile = join(students[1].guest.home, "pid");
    if (existsSync(pidFile)) process.kill(Number(read(pidFile)), "SIGKILL");
    expect(greeted.results).toMatchObject([{ status: "unreachable", error: { code: "ssh-shell-greeting" } }]);
    expect(stopped.results).toMatchObject([{ status: "unreachable", error: { kind: "timeout" } }]);
  });

  test("a silent guest holds up nobody, is named as awaited, and a cancel keeps the finished results", async () => {
    const { sim, guests, students, output } = await classroom(api, 2);
    const [silent, quick] = students;
    await silence(sim, silent);
    quick.guest.write("answer", "42");
    const controller = new AbortController();
    const progress = ({ step }) => {
      if (step.text === `Waiting for ${silent.name}`) controller.abort(new IsardError("cancelled"));
    };
    const input = { guests: exam, sources: ["answer"], output };
    const { folder, results } = await guests.collect(input, { signal: controller.signal, progress });
    expect(byUser(results, ({ status, error }) => [status, error?.code])).toEqual({
      student01: ["unreachable", "cancelled"],
      student02: ["complete", undefined],
    });
    expect(
      manifestOf(folder)
        .map(({ status }) => status)
        .sort(),
    ).toEqual(["complete", "unreachable"]);
  });

  test("a .bashrc that reads a line holds up no other student's command", async () => {
    const { guests, students } = await classroom(api, 2);
    students[0].guest.write(".bashrc", 'read -p "Nom: " n\n');
    const run = async (input, ctx) => {
      const { results } = await guests.exec({ guests: exam, command: "echo hola", ...input }, ctx);
      return Object.fromEntries(results.map(({ item, stdout, error }) => [item.username, error?.code ?? stdout]));
    };
    // Server 17's bastion passes on the end of the input, which ends the `read`. Server 16's cannot.
    if (api === "v4") return expect(await run({}, {})).toEqual({ student01: "hola\n", student02: "hola\n" });
    const controller = new AbortController();
    const onResult = () => controller.abort(new IsardError("cancelled"));
    expect(await run({ onResult }, { signal: controller.signal })).toEqual({
      student01: "cancelled",
      student02: "hola\n",
    });
    const one = { guests: { ...exam, students: ["student01"] }, timeoutSeconds: 1 };
    expect(await run(one, {})).toEqual({ student01: "ssh-command-timeout" });
  });

  test("each result's error code tells that the session has ended", async () => {
    const { sim, services, guests } = await classroom(api, 2);
    const openStreams = async () => {
      // With the password at hand, the command would sign in again.
      delete services.frontEnd.environment.env.ISARD_PASSWORD;
      sim.faults.revokeSessions();
      return {};
    };
    const { results } = await guests.exec({ guests: exam, command: "true", openStreams }, {});
    expect(results.map(({ error, started }) => [error?.code, started])).toEqual(
      Array(2).fill(["session-ended", false]),
    );
  });

  test("a command's result says whether it ran, and the teachers are not students", async () => {
    const { world, account, guests, students } = await classroom(api, 2, (world) => {
      const { id } = world.addUser({ username: "colleague", role: "advanced" });
      return { coOwnerIds: [id], allowed: { users: [id] } };
    });
    world.setState(students[1].desktop.id, "Stopped");
    const { results } = await guests.exec({ guests: exam, command: "exit 1" }, {});
    expect(results.map(({ item, started }) => [item.username, started]).sort()).toEqual([
      ["student01", true],
      ["student02", false],
    ]);
    const { desktops } = await account.classes.show(exam, {});
    expect(desktops.flatMap(({ teacher, username }) => (teacher ? username : [])).sort()).toEqual([
      "colleague",
      "teacher",
    ]);
  });
});

test.skipIf(lacksSshd())("a file past the size limit is left out, and the small ones still arrive", async () => {
  const { guests, students, output } = await classroom("v4", 1);
  students[0].guest.write("uf1/answer.txt", "42");
  students[0].guest.write("uf1/film", Buffer.alloc(1_100_000));
  const { results } = await guests.collect({ guests: exam, sources: ["uf1"], output, maxMegabytes: 1 }, {});
  const report = { files: 1, leftOut: [{ path: "uf1/film", reason: "size-limit" }] };
  expect(results).toMatchObject([{ status: "partial", report }]);
});

test.skipIf(lacksSshd())("a student's desktops each have a folder, and share one size limit", async () => {
  const { sim, world, guests, students, output } = await classroom("v4", 2);
  world.addLab({ name: "lab", machines: ["router", "server"], allowed: { users: students.map(({ id }) => id) } });
  for (const { id, guest } of students) {
    guest.write("answer", "42");
    guest.write("data", Buffer.alloc(600));
    for (const desktop of world.desktops.all().filter(({ userId }) => userId === id)) {
      world.setState(desktop.id, "Started");
      sim.bastion.guests.use(guest, desktop.id);
    }
  }
  const input = { guests: { class: { name: "lab" } }, sources: ["answer", "data"], output, maxMegabytes: 0.001 };
  const { folder, results } = await guests.collect(input, {});
  for (const { username } of students) {
    expect(["router", "server"].map((machine) => read(folder, username, machine, "answer"))).toEqual(["42", "42"]);
    const own = results.filter(({ guest }) => guest.username === username);
    expect(own.flatMap(({ report }) => report.leftOut)).toMatchObject([{ path: "data", reason: "size-limit" }]);
  }
});

test.skipIf(lacksSshd())("a second try completes the same collection, and replaces no collected file", async () => {
  const { world, guests, students, output } = await classroom("v4", 4);
  const [unlocked, late, deleted, gone] = students;
  for (const { guest } of students) guest.write("uf1/answer.txt", "42");
  for (const { guest } of [unlocked, deleted, gone]) chmodSync(guest.write("uf1/secret", "x"), 0);
  world.setState(late.desktop.id, "Stopped");
  const input = { guests: exam, sources: ["uf1"], output };
  const collection = await guests.collect(input, {});

  unlocked.guest.write("uf1/answer.txt", "changed after the bell");
  chmodSync(join(unlocked.guest.home, "uf1/secret"), 0o644);
  world.setState(late.desktop.id, "Started");
  rmSync(join(deleted.guest.home, "uf1/secret"));
  world.setState(gone.desktop.id, "Stopped");
  const { folder, results } = await guests.retryCollection({ ...input, collection }, {});
  expect(readdirSync(output).map((name) => join(output, name))).toEqual([folder]);
  expect(byUser(results, ({ status, report }) => [status, report.files, report.leftOut[0]?.reason])).toEqual({
    student01: ["complete", 2, undefined],
    student02: ["complete", 1, undefined],
    student03: ["partial", 1, "vanished"],
    student04: ["partial", 1, "unreadable"],
  });
  const collected = manifestOf(folder).filter(({ sha256 }) => sha256);
  expect(collected.map((row) => read(folder, row.folder, row.path)).sort()).toEqual(["42", "42", "42", "42", "x"]);
});

test.skipIf(lacksSshd())(
  "an SFTP server that stops during the copy makes that student partial, and no other",
  async () => {
    const { guests, students, output } = await classroom("v4", 2);
    const [{ guest: stalling }, { guest: healthy }] = students;
    for (const guest of [stalling, healthy]) guest.write("uf1/answer.txt", "42");
    stalling.write("uf1/film", Buffer.alloc(3_000_000));
    // The server's replies end after 1 MB, and its channel stays open.
    stalling.write(".bashrc", "exec > >(stdbuf -o0 head -c 1000000; exec cat 3>&1 >/dev/null)\n");
    const { folder, results } = await guests.collect({ guests: exam, sources: ["uf1"], output, timeoutSeconds: 5 }, {});
    expect(byUser(results, ({ status, error, report }) => [status, error?.code, report.leftOut])).toMatchObject({
      student01: ["partial", "ssh-sftp-stalled", [{ path: "uf1/film", reason: "interrupted" }]],
      student02: ["complete", undefined, []],
    });
    expect(readdirSync(join(folder, "student01"), { recursive: true }).sort()).toEqual([
      "uf1.incomplete",
      "uf1.incomplete/answer.txt",
    ]);
  },
);
