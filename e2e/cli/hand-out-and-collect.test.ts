import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addClassWithSshd } from "../support/classroom";
import { newComputer } from "../support/cli";
import { simulatorForTest } from "../support/simulator-for-test";
import { lacksSshd } from "../support/sshd";

async function classroom(api) {
  const sim = await simulatorForTest({ api, desktops: 0, bastion: { cacheMs: 0 } });
  return { sim, computer: newComputer(sim.env), ...(await addClassWithSshd(sim, 2)) };
}

test.skipIf(lacksSshd())("hand-out and collect report each student, and fail if one is unreachable", async () => {
  const { sim, computer, students } = await classroom("v3");
  const [present, absent] = students;
  writeFileSync(join(computer.home, "answer.txt"), "blank");
  present.guest.write("uf1/answer.txt", "my work");
  const { stdout } = await computer.ok(["deployment", "hand-out", "exam", "answer.txt", "--to", "uf1"]);
  expect(stdout).toContain(
    `student01 (${present.name}): complete, 0 files (0 B)\n  Kept the student's own "answer.txt"`,
  );

  sim.world.setState(absent.desktop.id, "Stopped");
  const collected = await computer.run(["deployment", "collect", "exam", "uf1", "--output", "out", "--json"]);
  const { folder, results } = JSON.parse(collected.stdout);
  expect([collected.code, JSON.parse(collected.stderr).error.code]).toEqual([1, "class-copy-incomplete"]);
  expect(results).toMatchObject([
    { student: "student01", studentName: present.name, machine: "exam", status: "complete", files: 1, leftOut: [] },
    { student: "student02", status: "unreachable", error: { code: "ssh-desktop-not-running" } },
  ]);
  expect(readFileSync(join(folder, "student01/uf1/answer.txt"), "utf8")).toBe("my work");
});

test.skipIf(lacksSshd())("exec --json prints large output whole, and after Ctrl-C says who is not done", async () => {
  const { sim, computer, students } = await classroom("v4");
  const text = 'é"\0\n'.repeat(50_000);
  students[0].guest.write("answer", text);
  const running = computer.start([
    "exec",
    "--deployment",
    "exam",
    "--json",
    "--",
    "sh",
    "-c",
    "cat answer || sleep 600",
  ]);
  // A guest's connection closes once its command has ended.
  await expect
    .poll(() => [sim.bastion.guests.logins.length, students[0].guest.openConnections()], { timeout: 30_000 })
    .toEqual([2, 0]);
  running.child.kill("SIGINT");
  const { code, stdout } = await running.done;
  expect(code).toBe(130);
  expect(JSON.parse(stdout)).toMatchObject([
    { username: "student01", machine: "exam", ok: true, stdout: text, truncated: false },
    { username: "student02", ok: false, error: { code: "cancelled" } },
  ]);
});
