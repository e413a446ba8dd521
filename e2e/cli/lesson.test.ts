import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { newComputer } from "../support/cli";
import { GENERATIONS, LATE_EVENTS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

it.each(GENERATIONS)("plays a lesson with thirty students on %s, and names the two that fail", async (api) => {
  const sim = await simulatorForTest({ api, desktops: 0, delays: { ...LATE_EVENTS, deploy: 20 } });
  const { world } = sim;
  const { students } = world.addClass("SMX 1A", 30);
  const desktopOf = (username) => world.desktops.find(({ userId }) => userId === world.user(username).id);
  const states = [];
  world.desktops.onChange(({ after }) => states.push(after?.state));
  const teacher = newComputer(sim.env);

  /** A step that goes on past its failures, and then says so by its exit code. */
  async function step(args, rest = []) {
    const { code, stdout, stderr } = await teacher.run([...args, "--json", ...rest]);
    expect(code, stderr).toBe(1);
    const results = JSON.parse(stdout);
    const failed = results.filter(({ ok }) => !ok).map(({ id }) => world.user(world.desktop(id).userId).username);
    return { done: results.filter(({ ok }) => ok), failed: failed.sort(), stderr };
  }

  const made = await teacher.json([
    "deployment",
    "create",
    "Networks",
    "-t",
    "Fedora Server",
    "-g",
    "SMX 1A",
    "--wait",
  ]);
  expect(made.desktops.filter(({ mine }) => !mine)).toHaveLength(30);

  world.makeStartFail(desktopOf("student07").id);
  const started = await step(["deployment", "start", "Networks", "--wait"]);
  expect([started.done.length, started.failed]).toEqual([30, ["student07"]]);
  expect(started.stderr).toContain("student07");

  writeFileSync(join(teacher.home, "exercise.txt"), "Count the subnets.\n");
  const handedOut = await step(["cp", "exercise.txt", ":", "--deployment", "Networks"]);
  expect([handedOut.done.length, handedOut.failed]).toEqual([29, ["student07"]]);

  sim.bastion.guests.use("wrong-password", desktopOf("student19").id);
  const ran = await step(
    ["exec", "--deployment", "Networks"],
    ["--", "sh", "-c", "cat exercise.txt > answer.txt; echo done"],
  );
  expect(ran.failed).toEqual(["student07", "student19"]);
  expect(ran.done.map(({ stdout }) => stdout)).toEqual(Array(28).fill("done\n"));

  const collected = await teacher.run(["cp", ":answer.txt", "answers", "--deployment", "Networks"]);
  expect(collected.code).toBe(1);
  // Each failure is named when it happens, and again in the summary.
  const [asTheyCame, summary] = collected.stderr.split("2 of 30 failed.").map((text) => text.match(/student\d+/g));
  expect([asTheyCame.sort(), summary]).toEqual(Array(2).fill(["student07", "student19"]));
  const present = students.map(({ username }) => username).filter((username) => !ran.failed.includes(username));
  expect(readdirSync(join(teacher.home, "answers")).sort()).toEqual(present);
  for (const username of present) {
    expect(readFileSync(join(teacher.home, "answers", username, "answer.txt"), "utf8")).toBe("Count the subnets.\n");
  }

  await teacher.ok(["deployment", "stop", "Networks", "--wait"]);
  expect(world.desktops.filter(({ state }) => state !== "Stopped")).toEqual([desktopOf("student07")]);
  expect(states).not.toContain("Stopping");
});
