import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { SftpClient } from "../../src/main/services/guests/ssh/transfer/sftp-client";
import { lacks } from "../support/programs";
import { lacksSshd } from "../support/sshd";
import { newSyncLab, treeOf, writeFiles } from "../support/sync-lab";

describe.skipIf(lacksSshd())("a watch", () => {
  test("makes no request while it is idle, or while only excluded files change", async () => {
    const lab = await newSyncLab("v4", { ".gitignore": "*.log\nout/\n", "src/a": "1", "out/a": "1" });
    const watch = await lab.watch({ delete: true });
    lab.write({ "src/a": "2" });
    await expect.poll(() => watch.reports.at(-1).copied).toEqual(["src/a"]);
    // The events of that save may come in two batches.
    await sleep(2000);
    const request = vi.spyOn(SftpClient.prototype, "request");
    const apiRequests = lab.sim.requests.length;
    lab.write({ "run.log": "1", "out/b": "1" });
    // This is longer than the SSH keep-alive's interval, and than any interval at which the client polls.
    await sleep(22_000);
    expect(request).not.toHaveBeenCalled();
    expect(lab.sim.requests.slice(apiRequests)).toEqual([]);
    expect([lab.guest.openConnections(), watch.notices]).toEqual([1, []]);
  });

  test.skipIf(lacks("git"))("follows a git checkout of thousands of files, with a cut in the middle", async () => {
    const lab = await newSyncLab("v3");
    const commit = (branch, first, text) => {
      lab.inHere(`git checkout -q --orphan ${branch}; rm -rf ./*`);
      const paths = Array.from({ length: 2000 }, (_, index) => first + index).map(
        (n) => `d${Math.floor(n / 50)}/e/${n}`,
      );
      writeFiles(lab.here, Object.fromEntries(paths.map((path) => [path, text])));
      lab.inHere("git add -A; git -c user.name=a -c user.email=a@example.org commit -qm files");
    };
    lab.inHere("git init -q");
    commit("one", 0, "one");
    commit("two", 1000, "two");
    await lab.sync();
    const watch = await lab.watch({ delete: true });
    const steps = watch.steps.length;
    lab.inHere("git checkout -q one");
    await expect.poll(() => watch.steps.slice(steps), { interval: 10 }).toContain("sync-sending");
    lab.guest.dropConnections();
    await expect.poll(() => watch.notices).toContain("sync-lost");
    const wanted = Object.entries(treeOf(lab.here)).filter(([path]) => !path.startsWith(".git"));
    await expect.poll(lab.guestTree, { interval: 1000, timeout: 90_000 }).toEqual(Object.fromEntries(wanted));
    expect(watch.reports.flatMap(({ warnings }) => warnings)).toEqual([]);
  });

  test("connects again when the guest has gone silent, as after a power cut", async () => {
    const lab = await newSyncLab("v4", { a: "1" });
    lab.guest.write(".bashrc", "echo $$ > ~/.sftp-pid\n");
    const watch = await lab.watch();
    const pid = Number(lab.inGuest("cat ../.sftp-pid"));
    process.kill(pid, "SIGSTOP");
    try {
      lab.write({ a: "2" });
      await lab.untilEqual();
    } finally {
      process.kill(pid, "SIGKILL");
    }
    expect(watch.notices).toEqual(["sync-lost", "sync-reconnected"]);
  });
});
