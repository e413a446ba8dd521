import { readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../support/account-with";
import { newLab } from "../support/lab";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";
import { treeOf } from "../support/sync-lab";

describe.skipIf(lacksSshd()).each(GENERATIONS)("on %s", (api) => {
  test("sync plans, sends, warns of a change in the guest, and then watches", async () => {
    const { computer, guest, write } = await newLab(api, { sshd: true });
    const sync = ["sync", "project", "lab:work", "--delete", "--exclude", "*.log"];
    for (const name of ["a.txt", "b.txt", "run.log"]) write(`project/${name}`, "mine");
    expect(await computer.json(sync)).toEqual({ copied: 2, deleted: 0, unchanged: 0 });

    guest.write("work/a.txt", "hers");
    rmSync(join(computer.home, "project/b.txt"));
    expect((await computer.ok([...sync, "--dry-run"])).stdout).toBe("delete\tb.txt\ncopy\ta.txt\n");
    const watch = computer.start([...sync, "--watch"]);
    await watch.waitFor("1 copied, 1 deleted, 0 unchanged. Watching");
    expect(watch.stderr()).toMatch(/^warning: lab:.*a\.txt was changed in the guest.*"a \(old\)\.txt"/m);
    write("project/a.txt", "saved");
    await watch.waitFor("copied\ta.txt");
    expect(treeOf(join(guest.home, "work"))).toEqual({ "a.txt": "saved", "a (old).txt": "hers" });
    watch.child.kill("SIGINT");
    expect((await watch.done).stderr).not.toContain("error");
  });
});

test("sync works in the demo's guest, and its state is private and goes with the sign-out", async () => {
  const { computer, write } = await newLab("v4");
  write("project/src/a.txt", "mine");
  const sync = ["sync", "project", "lab:~/work/"];
  await computer.ok(sync);
  expect(await computer.json(sync)).toEqual({ copied: 0, deleted: 0, unchanged: 1 });
  const stored = () =>
    readdirSync(computer.configDir, { recursive: true }).filter((path) => /sync.*\.(json|lock)/.test(path));
  expect(stored()).toHaveLength(1);
  if (process.platform !== "win32") expect(statSync(join(computer.configDir, stored()[0])).mode & 0o777).toBe(0o600);
  await computer.ok(["logout"]);
  expect(stored()).toEqual([]);
});

test("sync refuses the home folder and those above it, before any request", async () => {
  const { computer, sim } = await newLab("v4");
  for (const folder of [".", "~", ".."])
    expectFailure(await computer.run(["sync", folder, "lab:work"]), 2, /your whole home folder/);
  expect(sim.requests).toEqual([]);
});

test("sync takes an --exclude that was typed as a path", async () => {
  const { computer, write } = await newLab("v4");
  const [, , absolute] = ["a/x", "b/x", "c", "src/a/x"].map((name) => write(`project/${name}`, ""));
  const excludes = ["./a", "project/b/", absolute].flatMap((path) => ["--exclude", path]);
  expect((await computer.ok(["sync", "project", "lab:work", "--dry-run", ...excludes])).stdout).toBe("copy\tsrc/a/x\n");
});

test("sync refuses paths in the wrong order, before any request", async () => {
  const { computer, sim } = await newLab("v4");
  expectFailure(await computer.run(["sync", "lab:work", "project"]), 2, /a local folder, and then/);
  expect(sim.requests).toEqual([]);
});
