import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { CLI, ROOT } from "../support/environment";
import { simulatorForTest } from "../support/simulator-for-test";

/** The server that the manual's examples name. */
const EXAMPLE_SERVER = "isard.school.example";

/** Returns a computer on the sample school, with `isard` on its PATH. */
function computerWithIsard(sim, username) {
  const computer = newComputer({ ...sim.env, ISARD_USERNAME: username, ISARD_PASSWORD: `demo-${username}` });
  const folder = join(computer.home, "bin");
  mkdirSync(folder);
  writeFileSync(join(folder, "isard"), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, { mode: 0o755 });
  computer.env.PATH = folder + delimiter + computer.env.PATH;
  return computer;
}

/**
 * Runs a page's `sh` blocks in order, after saving each `yaml` block that begins with a file's name. Any other block,
 * such as `shell`, is an example that cannot run on the simulator.
 */
async function followPage(page, username, files = {}) {
  const sim = await simulatorForTest({ desktops: undefined });
  const computer = computerWithIsard(sim, username);
  const folder = join(computer.home, "work");
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const output = [];
  for (const [, language, text] of readFileSync(join(ROOT, page), "utf8").matchAll(/^```(\w*)\n(.*?)^```$/gms)) {
    const fileName = language === "yaml" && /^# (\S+)\n/.exec(text)?.[1];
    if (fileName) writeFileSync(join(folder, fileName), text);
    if (language !== "sh") continue;
    const script = text.replaceAll(EXAMPLE_SERVER, sim.url);
    const { code, stdout, stderr } = await computer.spawn("sh", ["-exc", `cd work\n${script}`]).done;
    // A failed example must not leave an exam's background process running.
    if (code !== 0 && text.includes("--detach")) await computer.run(["exam", "cancel", "--yes"]);
    expect(code, `${stdout}\n${stderr}`).toBe(0);
    output.push(stdout);
  }
  return { output: output.join(""), read: (name) => readFileSync(join(folder, name), "utf8") };
}

/** Returns the grades in a file of marks. */
function gradesIn(csv) {
  return [...csv.matchAll(/^.*student\d\d.*?,"?([\d.]+)"?,/gm)].map(([, grade]) => Number(grade));
}

const onPosix = test.skipIf(process.platform === "win32");

onPosix("the README's examples lead from a lab file to marks", async () => {
  const { read } = await followPage("README.md", "teacher");
  const marks = read("marks.csv");
  expect(gradesIn(marks).sort()).toEqual([...Array(11).fill(0), 10]);
  expect(gradesIn(/^.*student01.*$/m.exec(marks)[0])).toEqual([10]);
});

onPosix("the student's guide copies a file in and out", async () => {
  const { read } = await followPage("docs/guides/student.md", "student01");
  expect(read("copy.py")).toBe(read("sum.py"));
});

onPosix(
  "the teacher's guide marks each student",
  async () => {
    const { read } = await followPage("docs/guides/teacher.md", "teacher");
    // Everybody has the task, which weighs 1 of 4, and nobody has answered it.
    expect(gradesIn(read("marks.csv"))).toEqual(Array(12).fill(2.5));
  },
  300_000,
);

onPosix("the administrator's guide lists the school's groups", async () => {
  const { output } = await followPage("docs/guides/administrator.md", "teacher");
  expect(output).toContain("SMX 1A");
});

onPosix("the skill for coding agents runs a project's tests, and marks a new lab", async () => {
  const project = { "test.sh": "echo 3 tests passed\n" };
  const { output, read } = await followPage("skills/isard/SKILL.md", "teacher", project);
  expect(output).toContain("3 tests passed");
  expect(gradesIn(read("marks.csv"))).toEqual(Array(12).fill(0));
});
