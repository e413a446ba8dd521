import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { lacks } from "../e2e/support/programs";
import { scratchFolder } from "../e2e/support/scratch";
import { classRig, ONE_STUDENT, openSshConfig } from "./class-rig";
import { medianTimes, program, report } from "./support";

const COMMANDS = Array.from({ length: 20 }, (_, index) => ["uname -s", "test -d /etc", "id -u", "ls /"][index % 4]);
const CHECK = ["check", "checks.yaml", "--deployment", "exam"];

async function checksRig() {
  const rig = await classRig(100);
  const checks = COMMANDS.map((run, index) => ({ name: `Check ${index + 1}`, run }));
  writeFileSync(join(rig.computer.home, "checks.yaml"), JSON.stringify({ checks }));
  return rig;
}

test("20 checks on 30 students against one", async () => {
  const { isard } = await checksRig();
  const times = await medianTimes(
    { ours: isard(...CHECK), peer: isard(...CHECK, ...ONE_STUDENT) },
    { rounds: 3, warmUps: 0 },
  );
  report("isard check, 20 checks on 30, 100 ms round trip", { ...times, peerName: "one student", limit: 1.5 });
});

// Ansible runs with its `shell` module, pipelining and its default shared connections, and gathers no facts.
test.skipIf(lacks("ansible-playbook"))("20 checks against ansible", { timeout: 1_800_000 }, async () => {
  const rig = await checksRig();
  const { sim, students, computer, isard } = rig;
  const address = `ansible_host=${new URL(sim.url).hostname} ansible_port=${sim.world.endpoints.sshPort}`;
  const hosts = students.map(
    ({ username, desktop }) => `${username} ${address} ansible_user=${sim.world.target(desktop.id).id}`,
  );
  writeFileSync(join(computer.home, "hosts.ini"), hosts.join("\n"));
  const tasks = COMMANDS.map((shell) => ({ shell }));
  writeFileSync(join(computer.home, "play.yaml"), JSON.stringify([{ hosts: "all", gather_facts: false, tasks }]));
  const peer = program(computer, "ansible-playbook", ["--forks", "30", "--inventory", "hosts.ini", "play.yaml"], {
    ANSIBLE_SSH_COMMON_ARGS: `-F "${join(computer.home, openSshConfig(computer))}"`,
    // The path of a shared connection's socket may have no space and must be short.
    ANSIBLE_SSH_CONTROL_PATH_DIR: scratchFolder(),
    ANSIBLE_PIPELINING: "true",
    ANSIBLE_PYTHON_INTERPRETER: "/usr/bin/python3",
    ANSIBLE_TIMEOUT: "120",
    LC_ALL: "C.UTF-8",
  });
  const times = await medianTimes({ ours: isard(...CHECK), peer }, { rounds: 1, warmUps: 0 });
  report("isard check, 20 checks on 30, 100 ms round trip", { ...times, peerName: "ansible, 30 forks", limit: 0.05 });
});
