import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addClassWithSshd } from "../support/classroom";
import { newComputer } from "../support/cli";
import { lacks } from "../support/programs";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";
import { lacksSshd } from "../support/sshd";

const PLAYBOOK = `
- hosts: exam
  gather_facts: false
  tasks:
    - copy: { content: "{{ isard_student }} {{ isard_student_name }}", dest: ~/name.txt }
    - raw: exit 3
      register: result
      failed_when: result.rc != 3
`;

test.skipIf(lacks("ansible-playbook", "ssh") || lacksSshd()).each(GENERATIONS)(
  "Ansible reaches every student through the inventory on %s",
  async (api) => {
    const sim = await simulatorForTest({ api, desktops: 0, bastion: { losesExitStatus: true } });
    const { students } = await addClassWithSshd(sim, 3);
    students[0].name = "{{ 6 * 7 }}";
    sim.world.users.update(students[0].id, { name: students[0].name });
    const computer = newComputer(sim.env);
    writeFileSync(join(computer.home, "hosts.yaml"), (await computer.ok(["deployment", "inventory", "exam"])).stdout);
    writeFileSync(join(computer.home, "play.yaml"), PLAYBOOK);

    const env = {
      ISARD_URL: undefined,
      ISARD_USERNAME: undefined,
      ISARD_PASSWORD: undefined,
      LC_ALL: "C.UTF-8",
      ANSIBLE_PYTHON_INTERPRETER: "/usr/bin/python3",
    };
    // Ansible refuses the sockets that Node gives a child as its streams, since they do not block.
    const line = "set -o pipefail; ansible-playbook -i hosts.yaml play.yaml </dev/null 2>&1 | cat";
    const { code, stdout } = await computer.spawn("bash", ["-c", line], { env }).done;
    expect(code, stdout).toBe(0);
    for (const { username, name, guest } of students)
      expect(readFileSync(join(guest.home, "name.txt"), "utf8")).toBe(`${username} ${name}`);
  },
  300_000,
);
