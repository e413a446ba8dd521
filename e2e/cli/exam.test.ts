import { expect, onTestFinished, test } from "vitest";
import { examRoom, MINUTE, readText } from "../support/exam";
import { lacksSshd } from "../support/sshd";

test.skipIf(lacksSshd())("a detached exam is extended and finished from other processes", async () => {
  const { computer, students, world } = await examRoom("v4", 2);
  // The background process ends with its exam, so this also ends it when the test fails.
  onTestFinished(() => computer.run(["exam", "cancel", "exam", "--yes"]));
  const started = await computer.json("exam start exam --files uf1 --minutes 60 --output answers --detach".split(" "));
  expect(started).toMatchObject({
    hasTimekeeper: true,
    students: [{ student: "student01" }, { student: "student02" }],
  });

  const extended = await computer.json("exam extend exam --minutes 10 --student student02".split(" "));
  expect(extended.students.map(({ endsAt }) => Date.parse(endsAt) - Date.parse(started.endsAt))).toEqual([
    0,
    10 * MINUTE,
  ]);
  expect((await computer.ok(["exam", "status"])).stdout).toMatch(/^student01\t.*\tworking\t/);

  students[0].guest.write("uf1/answer.txt", "42");
  world.desktops.remove(students[1].desktop.id);
  const { code, stdout, stderr } = await computer.run(["exam", "finish", "exam", "--yes", "--json"]);
  expect([code, stderr]).toEqual([1, expect.stringContaining("The exam is incomplete for student02.")]);
  const { folder, results } = JSON.parse(stdout);
  expect(results).toMatchObject([
    { student: "student01", status: "complete", files: 1, leftOut: [] },
    { student: "student02", status: "unreachable" },
  ]);
  expect(readText(folder, "student01/uf1/answer.txt")).toBe("42");
});
