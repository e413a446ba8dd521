import { chmodSync, copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EXAM, examRoom, MINUTE, readCsv, readText } from "../../../../e2e/support/exam";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { lacksSshd } from "../../../../e2e/support/sshd";
import { Storage } from "../../system/storage";
import { ExamStore } from "./exam-store";

const fieldOf = (teacher, field) => async () => (await teacher.status()).students.map((student) => student[field]);
const statesOf = ({ world, students }) => students.map(({ desktop }) => world.desktop(desktop.id).state);

describe.skipIf(lacksSshd())("with real sshd guests", () => {
  test("a snapshot keeps a deleted answer, and a desktop with an unreadable file runs until it is collected", async () => {
    const room = await examRoom("v4", 3);
    const { clock, world, deployment, students } = room;
    const [careless, locked, slow] = students;
    const teacher = await room.openProcess();
    const visibleAtLogin = [];
    room.sim.faults.before(() => void visibleAtLogin.push(world.deployment(deployment.id).visible), {
      path: /bastion/,
    });
    const { folder, endsAt } = await teacher.start();
    expect([...new Set(visibleAtLogin), world.deployment(deployment.id).visible]).toEqual([false, true]);
    await expect(teacher.start()).rejects.toMatchObject({ code: "exam-running" });
    await teacher.exams.extend({ ...EXAM, minutes: 20, students: [slow.username] }, {});
    expect(await fieldOf(teacher, "endsAt")()).toEqual([endsAt, endsAt, endsAt + 20 * MINUTE]);
    const over = teacher.keepTime();

    for (const { guest, username } of students) guest.write("uf1/answer.txt", username);
    clock.advance(56);
    await expect.poll(fieldOf(teacher, "lastSnapshot")).not.toContain(null);
    await expect
      .poll(() => students.map(({ guest }) => existsSync(join(guest.home, "warnings"))))
      .toEqual([true, true, false]);
    await expect.poll(() => readText(careless.guest.home, "warnings")).toMatch(/\d min\..*Save your work/);

    rmSync(join(careless.guest.home, "uf1"), { recursive: true });
    const secret = locked.guest.write("uf1/secret", "mine");
    chmodSync(secret, 0);
    clock.advanceTo(endsAt);
    await expect.poll(fieldOf(teacher, "state")).toEqual(["finished", "incomplete", "working"]);
    await expect.poll(() => statesOf(room)).toEqual(["Stopped", "Started", "Started"]);
    const [{ lastSnapshot, status }] = (await teacher.status()).students;
    expect([status, readText(lastSnapshot.folder, "student01/uf1/answer.txt")]).toEqual(["missing", "student01"]);
    await expect(
      teacher.exams.extend({ ...EXAM, minutes: 5, students: [careless.username] }, {}),
    ).rejects.toMatchObject({ code: "exam-bell-has-rung" });

    chmodSync(secret, 0o600);
    locked.guest.write("uf1/answer.txt", "changed after the bell");
    await expect(teacher.exams.finish(EXAM, {})).rejects.toMatchObject({ code: "consent-needed" });
    const { results } = await teacher.exams.finish({ ...EXAM, confirmed: true }, {});
    expect(results.map((result) => result.status)).toEqual(["missing", "complete", "complete"]);
    expect(readText(folder, "student02/uf1/secret")).toBe("mine");
    expect(readText(folder, "student02/uf1/answer.txt")).toBe("student02");
    await expect.poll(() => statesOf(room)).toEqual(["Stopped", "Stopped", "Stopped"]);
    await over;
  });

  test("an exam outlasts a sign-out, is hidden from the next user, and says how late it was collected", async () => {
    const room = await examRoom("v3", 1);
    const teacher = await room.openProcess();
    const { folder } = await teacher.start();
    const over = teacher.keepTime();
    const other = await room.openProcess();
    await (await other.services.loadSignOut()).run({ withdrawKey: false }, {});
    const colleague = room.world.addUser({ username: "colleague", role: "advanced" });
    await room.signIn({ ISARD_USERNAME: colleague.username, ISARD_PASSWORD: colleague.password });
    const next = await room.openProcess();
    expect(await next.account.listExams({})).toEqual([]);
    await expect(next.status()).rejects.toMatchObject({ code: "exam-none-in-class" });

    mkdirSync(join(folder, "student01/uf1"), { recursive: true });
    writeFileSync(join(folder, "student01/uf1/answer.txt"), "from a collection that was killed");
    room.clock.advance(70);
    const stored = () => JSON.parse(readText(room.computer.configDir, "exams.json")).exams[0];
    await expect.poll(() => stored().problem?.code).toBe("account-changed");
    expect(statesOf(room)).toEqual(["Started"]);
    await room.signIn();
    room.clock.advance(1);
    const { results } = await over;
    expect(results[0].status).toBe("complete");
    const interrupted = `${folder}_snapshots/interrupted`;
    expect(readText(interrupted, readdirSync(interrupted)[0], "student01/uf1/answer.txt")).toMatch(/killed/);
    expect(results[0].lateSeconds).toBeGreaterThanOrEqual(600);
    expect(readCsv(folder, "manifest.csv").map(({ note }) => note)).toContain(
      `collected ${results[0].lateSeconds} s after the bell`,
    );
  });

  test("an exam does not begin while a student cannot be reached, unless that is allowed", async () => {
    const room = await examRoom("v4", 2);
    const { world, students, deployment, computer } = room;
    world.makeStartFail(world.setState(students[1].desktop.id, "Stopped").id);
    const teacher = await room.openProcess();
    await expect(teacher.start({ files: "uf1/answer.txt" })).rejects.toMatchObject({ code: "exam-files-not-folder" });
    await expect(teacher.start({ output: "uf1/out" })).rejects.toMatchObject({ code: "exam-output-in-files" });
    await expect(teacher.start({ reset: true })).rejects.toMatchObject({ code: "consent-needed" });
    await expect(teacher.start({ confirmed: true })).rejects.toMatchObject({
      code: "exam-students-not-ready",
      params: { names: students[1].name },
    });
    expect(existsSync(join(students[0].guest.home, "uf1"))).toBe(false);
    expect([world.deployment(deployment.id).visible, readdirSync(join(computer.home, "answers"))]).toEqual([true, []]);

    const exam = await teacher.start({ allowUnreachable: true });
    expect(exam.students.map(({ error }) => error !== null)).toEqual([false, true]);
    world.desktops.remove(students[1].desktop.id);
    const { results } = await teacher.exams.finish({ ...EXAM, confirmed: true }, {});
    expect(results.map(({ status, error }) => [status, error?.code])).toEqual([
      ["complete", undefined],
      ["unreachable", "exam-desktop-deleted"],
    ]);
  });

  test.each(GENERATIONS)(
    "on %s it resets, puts the server's shutdown off, and warns of what stays too early",
    async (api) => {
      const { world, students, openProcess, notices } = await examRoom(api, 1);
      world.settings.timeLimit = { minutes: 30, warnBefore: 5, extendBy: 300, maxExtensions: 2 };
      const exam = await (await openProcess()).start({ minutes: 600, reset: true, confirmed: true });
      expect(notices).toContain("Everything on 1 desktop is erased first, for good.");
      const minutesLeft = (world.desktop(students[0].desktop.id).shutdownAt - Date.now()) / MINUTE;
      expect([minutesLeft > 610, exam.warnings.map(({ code }) => code)]).toEqual(
        api === "v3" ? [true, ["exam-session-ends"]] : [false, ["exam-session-ends", "exam-shutdown-planned"]],
      );
    },
  );

  test("a student who could not be marked is not stopped, and is marked by a later try", async () => {
    const room = await examRoom("v4", 1);
    const { guest } = room.students[0];
    writeFileSync(join(room.computer.home, "uf1/checks.yaml"), "checks: [{ name: a, run: test -d uf1 }]");
    const teacher = await room.openProcess();
    const { folder } = await teacher.start({ checks: "uf1/checks.yaml", language: "es", confirmed: true });
    expect(room.notices).toContainEqual(expect.stringContaining("students will see what it expects"));
    const broken = guest.write("bin/timeout", "#!/bin/sh\nexit 1\n");
    chmodSync(broken, 0o755);
    const finish = async () => (await teacher.exams.finish({ ...EXAM, confirmed: true }, {})).exam.students;
    expect(await finish()).toMatchObject([
      { state: "incomplete", status: "complete", mark: null, error: { code: "ssh-batch-unsupported" } },
    ]);
    expect(statesOf(room)).toEqual(["Started"]);

    rmSync(broken);
    expect(await finish()).toMatchObject([{ state: "finished", mark: 10, error: null }]);
    expect(readText(folder, "marks.html")).toContain("Nota sobre 10");
  });

  test("a timekeeper whose lock was taken while the computer slept does not ring the bell", async () => {
    const room = await examRoom("v4", 1);
    const [first, second] = [await room.openProcess(), await room.openProcess()];
    const { folder } = await first.start();
    const { configDir } = room.computer;
    const timekeeperId = () => JSON.parse(readText(configDir, "exams.json")).exams[0].timekeeperId;
    const overs = [first.keepTime()];
    await expect.poll(timekeeperId).not.toBeNull();
    const firstId = timekeeperId();
    rmSync(
      join(
        configDir,
        readdirSync(configDir).find((name) => /^exam-.*\.lock$/.test(name)),
      ),
      { recursive: true },
    );
    overs.push(second.keepTime());
    await expect.poll(timekeeperId).not.toBe(firstId);
    room.clock.advance(60);
    expect((await Promise.all(overs)).map(({ results }) => results[0].status)).toEqual(["complete", "complete"]);
    expect(room.sim.requests.filter(({ path }) => path.endsWith("/stop"))).toHaveLength(1);
    expect(existsSync(`${folder}_snapshots/interrupted`)).toBe(false);
  });
});

test("opens format 1 of the stored exams", async () => {
  const folder = scratchFolder();
  copyFileSync("e2e/fixtures/stored/exams.v1.json", join(folder, "exams.json"));
  const storage = new Storage(folder, () => {});
  const store = new ExamStore(storage);
  const [exam] = await store.list("https://isard.example.org teacher-id");
  expect(exam).toMatchObject({ className: "Networks", students: [{ username: "student01", state: "incomplete" }] });
  await storage.locked(`exam-results/${exam.id}.json`, () =>
    storage.write(`exam-results/${exam.id}.json`, readText("e2e/fixtures/stored/exam-results.v1.json")),
  );
  const [{ status, error }] = (await store.results(exam.id)).results;
  expect([status, error.message]).toEqual(["unreachable", "The desktop of Aina Puig is no longer in the class."]);
});
