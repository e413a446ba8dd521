import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "vitest";
import { readText } from "../e2e/support/exam";
import { classRig } from "./class-rig";
import { median, report } from "./support";

test("from the bell to the last answer", async () => {
  const { sim, students, computer } = await classRig(100);
  mkdirSync(join(computer.home, "uf1"));
  writeFileSync(join(computer.home, "uf1/answer"), randomBytes(20_000));
  const running = computer.start("exam start exam --files uf1 --minutes 60 --output answers".split(" "));
  while (!running.screen().includes("min left")) await sleep(100);
  const path = join(computer.configDir, "exams.json");
  const begun = readText(path);

  /** Moves the bell of the first `count` students to a moment from now, and times it. Each round has its own folder. */
  async function ring(count, round) {
    for (const { desktop } of students) sim.world.setState(desktop.id, "Started");
    const stored = JSON.parse(begun);
    const [exam] = stored.exams;
    const bell = Date.now() + 2000;
    exam.folder = join(computer.home, `round-${count}-${round}`);
    mkdirSync(exam.folder);
    // A student without a desktop stays at work, so that the process lives on for the next round.
    exam.students.push({ ...exam.students[0], id: "nobody", desktops: [] });
    for (const student of exam.students.slice(0, count)) Object.assign(student, { endsAt: bell, warnedOf: bell });
    writeFileSync(
      join(computer.configDir, "exam-results", `${exam.id}.json`),
      '{"format":1,"results":[],"marks":null}',
    );
    writeFileSync(`${path}.new`, JSON.stringify(stored));
    renameSync(`${path}.new`, path);
    const answers = exam.students.slice(0, count).map(({ username }) => join(exam.folder, username, "uf1/answer"));
    while (!answers.every(existsSync)) await sleep(10);
    const elapsed = Date.now() - bell;
    while (readText(path).split('"finished"').length <= count) await sleep(100);
    while (students.some(({ desktop }) => !/^(Started|Stopped)$/.test(sim.world.desktop(desktop.id).state)))
      await sleep(100);
    return elapsed;
  }

  const [ours, peer] = [[], []];
  for (let round = 0; round < 3; round++) {
    peer.push(await ring(1, round));
    ours.push(await ring(30, round));
  }
  const times = { ours: median(ours), peer: median(peer) };
  report("exam: from the bell to 30 answers of 20 kB, 100 ms round trip", {
    ...times,
    peerName: "one student",
    limit: 1.5,
  });
});
