import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { EXAM, examRoom, MINUTE, readCsv, readText } from "../support/exam";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

const CHECKS = `checks:
  - { name: Answered, run: cat uf1/answer.txt, expect: { contains: "\${student}" } }
  - { name: Right, run: grep -q right uf1/answer.txt, weight: 3 }
`;
const PATIENT = { timeout: 240_000, interval: 200 };

/** Makes a student's guest one that accepts the bastion's connection and never answers. */
async function hang(sim, { desktop }) {
  const server = createServer((socket) => socket.on("error", () => {}).resume());
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  sim.bastion.guests.use({ port: server.address().port }, desktop.id);
}

test.skipIf(lacksSshd()).each(GENERATIONS)(
  "on %s, every answer of an exam for 30 is collected or named, and the marks are right",
  async (api) => {
    const { sim, world, students, computer, clock, openProcess } = await examRoom(api, 30);
    const [extra, off, hung, lastSecond] = students;
    const answers = new Map();
    const save = ({ guest, username }, word) => {
      answers.set(username, `${username} ${word}`);
      guest.write("uf1/answer.txt", answers.get(username));
    };
    writeFileSync(join(computer.home, "checks.yaml"), CHECKS);

    // The exam began half an hour ago, so that the real process below finds it half-way by the system's clock.
    clock.advance(-30);
    const teacher = await openProcess();
    const { folder, endsAt } = await teacher.start({
      checks: "checks.yaml",
      timeoutSeconds: 600,
      snapshotMinutes: 120,
    });
    const stored = async () => (await teacher.status()).students;
    const studentNow = async ({ id }) => (await stored()).find((student) => student.id === id);
    await teacher.exams.extend({ ...EXAM, minutes: 15, students: [extra.username] }, {});
    for (const [index, student] of students.entries()) save(student, index > 3 && index % 2 ? "wrong" : "right");
    for (const student of [extra, lastSecond]) save(student, "draft");

    // One snapshot is made due. The interval is long, so that no other is taken when the clock jumps.
    const path = join(computer.configDir, "exams.json");
    writeFileSync(path, readText(path).replace(/"nextSnapshotAt": \d+/, '"nextSnapshotAt": 0'));
    const running = computer.start(["exam", "resume"]);
    await expect.poll(async () => (await studentNow(hung)).lastSnapshot, PATIENT).not.toBeNull();
    running.child.kill("SIGKILL");
    await running.done;
    expect((await teacher.status()).hasTimekeeper).toBe(false);

    world.setState(off.desktop.id, "Stopped");
    await hang(sim, hung);
    const onDiskAtStop = new Map();
    world.desktops.onChange(({ after }) => {
      const student = students.find(({ desktop }) => desktop.id === after?.id);
      if (student && after.state === "Shutting-down")
        onDiskAtStop.set(student.username, existsSync(join(folder, student.username, "uf1/answer.txt")));
    });
    sim.requests.length = 0;
    clock.advanceTo(endsAt);
    // This save comes after the bell, while the collection's first request is on its way.
    sim.faults.before(() => save(lastSecond, "right"), { path: /deployment/, times: 1 });
    const rivals = [await openProcess(), await openProcess()];
    for (const rival of rivals) rival.keepTime();

    await expect
      .poll(async () => (await stored()).filter(({ state }) => state === "finished").length, PATIENT)
      .toBe(28);
    expect([(await studentNow(extra)).state, world.desktop(extra.desktop.id).state]).toEqual(["working", "Started"]);
    save(extra, "right");
    clock.advanceTo(endsAt + 15 * MINUTE);
    await expect.poll(async () => (await studentNow(extra)).state, PATIENT).toBe("finished");

    // The guest that hangs has held nobody up. Only now is the timeout made short, so that no other can run into it.
    await Promise.all(rivals.map((rival) => rival.end()));
    writeFileSync(path, readText(path).replace('"timeoutSeconds": 600', '"timeoutSeconds": 1'));
    const { results } = await (await openProcess()).keepTime();

    const collected = students.filter((student) => student !== hung);
    const byUser = (list, value) => Object.fromEntries(list.map((item) => [item.username, value(item)]));
    expect(byUser(collected, ({ username }) => readText(folder, username, "uf1/answer.txt"))).toEqual(
      byUser(collected, ({ username }) => answers.get(username)),
    );
    const statuses = byUser(students, (student) => (student === hung ? "unreachable" : "complete"));
    expect(Object.fromEntries(results.map(({ guest, status }) => [guest.username, status]))).toEqual(statuses);
    expect(Object.fromEntries(readCsv(folder, "manifest.csv").map((row) => [row.student, row.status]))).toEqual(
      statuses,
    );
    const markOf = ({ username }) =>
      username === hung.username ? null : answers.get(username).endsWith("right") ? 10 : 2.5;
    expect(byUser(readCsv(folder, "marks.csv"), ({ grade }) => (grade === "" ? null : Number(grade)))).toEqual(
      byUser(students, markOf),
    );

    expect(readCsv(folder, "marks.csv").map((row) => row.username)).toEqual(results.map(({ guest }) => guest.username));

    const { state, lastSnapshot } = await studentNow(hung);
    expect([state, world.desktop(hung.desktop.id).state]).toEqual(["incomplete", "Started"]);
    expect(readText(lastSnapshot.folder, hung.username, "uf1/answer.txt")).toBe(answers.get(hung.username));
    expect(Object.fromEntries(onDiskAtStop)).toEqual(byUser(collected, () => true));
    expect(sim.requests.filter((request) => /\/stop\b/.test(request.path))).toHaveLength(29);
  },
  600_000,
);
