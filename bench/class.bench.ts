import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "vitest";
import { lacks } from "../e2e/support/programs";
import { classRig, ONE_STUDENT, openSshConfig } from "./class-rig";
import { median, medianTimes, program, report } from "./support";

const EXEC = ["exec", "--deployment", "exam"];

/** The CPU milliseconds of the simulator (this process), of each sshd, and of their children that have ended. Linux only. */
function cpuTimeSoFar(students) {
  return ["self", ...students.flatMap(({ guest }) => guest.processIds())]
    .flatMap((id) => readFileSync(`/proc/${id}/stat`, "utf8").split(") ").at(-1).split(" ").slice(11, 15))
    .reduce((sum, ticks) => sum + ticks * 10, 0);
}

/**
 * The median CPU milliseconds of a client, and those of the simulator and the guests while they serve it. The second is
 * a lower bound, since sshd does not wait for all of its children.
 */
async function cpuTimes(job, students) {
  const [client, servers] = [[], []];
  for (let round = 0; round < 3; round++) {
    const before = cpuTimeSoFar(students);
    client.push(await job.cpuTime());
    // The pause lets the sessions end, after which their time is counted.
    await sleep(1000);
    servers.push(cpuTimeSoFar(students) - before - client[round]);
  }
  return { client: median(client), servers: median(servers) };
}

test("30 students against one", async () => {
  const { students, isard } = await classRig(100);
  for (const { guest } of students) guest.write("answer", randomBytes(20_000));
  const commands = {
    "exec -- sleep 5": (...only) => isard(...EXEC, ...only, "--", "sleep", "5"),
    "collect of 20 kB": (...only) => isard("deployment", "collect", "exam", "answer", "--output", "out", ...only),
  };
  for (const [what, command] of Object.entries(commands)) {
    const times = await medianTimes({ ours: command(), peer: command(...ONE_STUDENT) }, { rounds: 3, warmUps: 0 });
    report(`isard ${what} on 30, 100 ms round trip`, { ...times, peerName: "one student", limit: 1.3 });
  }
  const collect = commands["collect of 20 kB"];
  const [all, one] = [await cpuTimes(collect(), students), await cpuTimes(collect(...ONE_STUDENT), students)];
  report("CPU time of that collect", { ours: all.client, peer: one.client, peerName: "one student" });
  report("CPU time of its servers", { ours: all.servers, peer: one.servers, peerName: "one student" });
});

test.skipIf(lacks("parallel-ssh"))("exec against parallel-ssh", async () => {
  const { sim, students, computer, isard } = await classRig();
  const address = `${new URL(sim.url).hostname}:${sim.sshPort}`;
  const hosts = students.map(({ desktop }) => `${sim.world.target(desktop.id).id}@${address}`);
  writeFileSync(join(computer.home, "hosts"), hosts.join("\n"));
  const peer = program(computer, "parallel-ssh", [
    "-p",
    "30",
    "-h",
    "hosts",
    "-x",
    `-F ${openSshConfig(computer)}`,
    "true",
  ]);
  const ours = isard(...EXEC, "--", "true");
  const times = await medianTimes({ ours, peer }, { rounds: 5, warmUps: 0 });
  report("isard exec -- true on 30", { ...times, peerName: "parallel-ssh -p 30", limit: 0.7 });
  const [ourCpu, peerCpu] = [await cpuTimes(ours, students), await cpuTimes(peer, students)];
  report("CPU time of that exec", { ours: ourCpu.client, peer: peerCpu.client, peerName: "parallel-ssh" });
  // This is the ratio of a client that takes no CPU time at all, where the cores are the limit.
  const whole = { peer: peerCpu.servers + peerCpu.client, peerName: "with parallel-ssh" };
  report("CPU time of the servers alone", { ours: peerCpu.servers, ...whole });
});

test("memory of exec --json", async () => {
  const { isard } = await classRig();
  const outputs = { text: "yes 0123456789abcdef | head -c 10000000", "NUL bytes": "head -c 10000000 /dev/zero" };
  for (const [what, script] of Object.entries(outputs)) {
    const ours = await isard(...EXEC, "--json", "--", "sh", "-c", script).peakMemory();
    if (ours)
      report(`isard exec --json, 10 MB of ${what} from 30`, {
        ours,
        peer: 300,
        peerName: "goal",
        unit: "MB",
        limit: 1,
      });
  }
});
