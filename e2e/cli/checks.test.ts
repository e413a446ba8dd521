import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { KEYS, newComputer } from "../support/cli";
import { lacksTerminal } from "../support/programs";
import { simulatorForTest } from "../support/simulator-for-test";

const CHECKS = `title: DHCP
checks:
  - { name: Own key, run: echo same, unique: true }
  - name: Named after you
    run: printf 'student01\\033[2J'
    expect: { contains: "\${student}" }
    hint: Use hostnamectl
`;
const CHECK = ["check", "dhcp.yaml", "--deployment", "nets"];

async function setUp() {
  const sim = await simulatorForTest({ api: "v4", desktops: 0, bastion: { cacheMs: 0 } });
  const { world } = sim;
  const { group, students } = world.addClass("1A", 3);
  world.addDeployment({ name: "nets", allowed: { groups: [group.id] } });
  for (const { id } of students.slice(0, 2))
    world.setState(world.desktops.find(({ userId }) => userId === id).id, "Started");
  const computer = newComputer(sim.env);
  writeFileSync(join(computer.home, "dhcp.yaml"), CHECKS);
  return { world, computer };
}

test("check marks a class, and a second try completes the CSV", async () => {
  const { computer } = await setUp();
  const first = await computer.run([...CHECK, "--csv", "marks.csv", "--json"]);
  expect(first.code).toBe(1);
  expect(JSON.parse(first.stdout)).toMatchObject([
    { student: "student01", email: "student01@school.example", mark: 10, outOf: 10 },
    { student: "student02", mark: 5, checks: [{ name: "Own key", sameAs: ["student01"] }, { result: "failed" }] },
    { student: "student03", mark: null, checks: [{ result: "unreachable" }, { result: "unreachable" }] },
  ]);
  const second = await computer.ok([...CHECK, "--csv", "marks.csv", "--student", "student03", "--start"]);
  expect(second.stdout).toBe("student03\t5\t✓\t✗\n");
  expect(readFileSync(join(computer.home, "marks.csv"), "utf8").match(/"\d+"/g)).toEqual(['"10"', '"5"', '"5"']);
});

test("check of one's own desktop shows the hints, and a guest's escape codes as text", async () => {
  const { world, computer } = await setUp();
  world.addDesktop({ name: "mine", state: "Started" });
  const { stdout } = await computer.ok(["check", "dhcp.yaml", "mine"]);
  expect(stdout).toMatch(/✗ Named after you\n.*Output +student01\uFFFD\[2J\n +Hint +Use hostnamectl\nMark: 5 \/ 10/s);
});

test.skipIf(lacksTerminal())("check --watch --hide-names draws the grid until Ctrl-C", async () => {
  const { computer } = await setUp();
  const running = computer.terminal([...CHECK, "--watch", "--hide-names"]);
  await running.waitFor("Ctrl-C ends it");
  const grid = running.screen().split("DHCP").at(-1);
  expect(grid).toMatch(/#\d +5 +✓= ✗/);
  expect(grid).toMatch(/2 +1\/2 +Named after you/);
  expect(grid).not.toMatch(/student0/);
  running.type(KEYS.interrupt);
  expect((await running.done).code).toBe(0);
});
