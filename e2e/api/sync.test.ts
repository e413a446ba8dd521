import { mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { SftpClient } from "../../src/main/services/guests/ssh/transfer/sftp-client";
import { REQUEST } from "../../src/main/services/guests/ssh/transfer/sftp-packets";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";
import { newSyncLab, treeOf } from "../support/sync-lab";

const counts = ({ copied, deleted, unchanged }) => [copied.length, deleted.length, unchanged];
const backups = (report) => report.backups.map(({ path, reason }) => `${path}: ${reason}`).sort();
const failure = (code) => expect.objectContaining({ code });

describe.skipIf(lacksSshd())("one sync", () => {
  test.each(GENERATIONS)("sends only what changed, and deletes only when asked, on %s", async (api) => {
    const lab = await newSyncLab(api, { "a.txt": "one", "src/b.txt": "two", "src/large": "x".repeat(600_000) });
    lab.inHere("mkdir empty");
    expect(counts(await lab.sync())).toEqual([3, 0, 0]);
    expect(lab.guestTree()).toEqual(treeOf(lab.here));

    lab.inHere("printf ONE > a.txt; touch src/large; mv src/b.txt src/B.txt; rmdir empty");
    expect(await lab.sync()).toMatchObject({ copied: ["a.txt", "src/B.txt"], deleted: [], unchanged: 1, warnings: [] });
    expect(lab.guestTree()).toMatchObject({ "a.txt": "ONE", "src/b.txt": "two", empty: "/" });
    expect(await lab.sync({ delete: true })).toMatchObject({ copied: [], deleted: ["src/b.txt"], warnings: [] });
    expect(lab.guestTree()).toEqual(treeOf(lab.here));
  });

  test("with nothing changed, it only lists the guest's folders", async () => {
    const files = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`${index % 3}/${index}`, "text"]));
    const lab = await newSyncLab("v4", files);
    await lab.sync();
    const request = vi.spyOn(SftpClient.prototype, "request");
    expect(counts(await lab.sync())).toEqual([0, 0, 60]);
    const sent = (type) => request.mock.calls.filter(([each]) => each === type).length;
    expect([sent(REQUEST.open), sent(REQUEST.lstat), sent(REQUEST.opendir)]).toEqual([0, 0, 4]);
  });

  test("a change in the guest is kept, even one of the same size in the same second", async () => {
    const lab = await newSyncLab("v4", { "new.txt": "mine", "replaced.txt": "0000", "gone.txt": "mine", touched: "t" });
    await lab.sync();
    lab.write({ "replaced.txt": "mine" });
    await lab.sync();
    lab.inGuest(`printf hers > new.txt; rm gone.txt; touch -d 2040-01-01 touched
      time=$(stat -c %y replaced.txt); printf hers > replaced.txt; touch -d "$time" replaced.txt`);
    const report = await lab.sync({ delete: true });
    expect(report.copied).toEqual(["gone.txt", "new.txt", "replaced.txt"]);
    expect(backups(report)).toEqual(["new.txt: changed", "replaced.txt: changed"]);
    expect(report.warnings.map(({ text }) => text)).toContain(
      `lab:${lab.there}/new.txt was changed in the guest. That version is kept as "new (old).txt".`,
    );

    lab.inGuest("printf again > new.txt");
    await lab.sync({ delete: true });
    const kept = { "new (old).txt": "hers", "new (old) (2).txt": "again", "replaced (old).txt": "hers" };
    expect(lab.guestTree()).toEqual({ ...treeOf(lab.here), ...kept });
  });

  test("the local clock does not matter", async () => {
    const lab = await newSyncLab("v4", { past: "1", future: "1" });
    const edit = (text) =>
      lab.inHere(`printf ${text} | tee past future; touch -d 2001-01-01 past; touch -d 2040-01-01 future`);
    edit("2");
    await lab.sync();
    edit("3");
    expect(await lab.sync()).toMatchObject({ copied: ["future", "past"], backups: [] });
    expect(lab.guestTree()).toEqual({ past: "3", future: "3" });
  });

  test("the first sync leaves equal files alone, and keeps those that differ", async () => {
    const lab = await newSyncLab("v3", { same: "same", "other.c": "mine" });
    lab.inGuest("printf same > same; printf hers > other.c");
    const report = await lab.sync();
    expect([counts(report), backups(report)]).toEqual([[1, 0, 1], ["other.c: differs"]]);
    expect(lab.guestTree()).toEqual({ same: "same", "other.c": "mine", "other (old).c": "hers" });
  });

  test("--delete spares what is excluded, and keeps what was changed or made in the guest", async () => {
    const synced = { "old/plain": "1", "old/edited": "1", "gone/deep/file": "1", "week (old)/notes (old).txt": "1" };
    const lab = await newSyncLab("v4", { ".gitignore": "*.log\n", ".git/HEAD": "ref", "secret.key": "k", ...synced });
    const input = { delete: true, exclude: ["*.key"] };
    await lab.sync(input);
    lab.inHere("rm -r old gone week*");
    lab.inGuest(
      `mkdir -p .git made/sub mixed; printf 2 | tee old/edited .git/config run.log own.key made/sub/a mixed/a.log mixed/b`,
    );
    const before = lab.guestTree();
    const planned = await lab.sync({ ...input, dryRun: true });
    expect(lab.guestTree()).toEqual(before);

    const report = await lab.sync(input);
    expect(backups(report)).toEqual(["made: extra", "mixed/b: extra", "old/edited: changed"]);
    expect([planned.deleted, backups(planned)]).toEqual([report.deleted, backups(report)]);
    expect(counts(await lab.sync(input))).toEqual([0, 0, 1]);
    expect(
      Object.keys(lab.guestTree())
        .filter((path) => lab.guestTree()[path] !== "/")
        .sort(),
    ).toEqual([
      ...[".git/config", ".gitignore", "made (old)/sub/a", "mixed/a.log", "mixed/b (old)", "old/edited (old)"],
      ...["own.key", "run.log"],
    ]);
  });

  test("a dry run makes no folder, and starts no desktop", async () => {
    const lab = await newSyncLab("v4", { "a/b": "1" });
    expect((await lab.sync({ dryRun: true, destination: "new/place" })).copied).toEqual(["a/b"]);
    expect(readdirSync(lab.guest.home)).toEqual([]);
    lab.world.setState(lab.desktop.id, "Stopped");
    await expect(lab.sync({ dryRun: true })).rejects.toEqual(failure("ssh-desktop-not-running"));
    await expect(lab.sync({ watch: true })).rejects.toEqual(failure("ssh-desktop-not-running"));
  });

  test.each([true, false])("a file becomes a folder, and a folder a file, with delete: %s", async (deletes) => {
    const lab = await newSyncLab("v4", { a: "file", "b/inner": "inner" });
    await lab.sync();
    lab.inHere("rm -r a b; mkdir a; printf 1 > a/inner; printf 2 > b");
    await lab.sync({ delete: deletes });
    const kept = deletes ? {} : { "a (old)": "file", "b (old)": "/", "b (old)/inner": "inner" };
    expect(lab.guestTree()).toEqual({ a: "/", "a/inner": "1", b: "2", ...kept });
  });

  test("a local link to a file is sent as that file, and no link in the guest is followed", async () => {
    const lab = await newSyncLab("v4", { file: "mine", "folder/file": "mine" });
    lab.inHere("ln -s file link; ln -s folder shortcut; ln -s nothing broken; mkfifo pipe; printf 1 > $'pr\\xe0ctica'");
    lab.inGuest(
      "mkdir ../outside shortcut; printf hers > ../outside/file; ln -s ../outside folder; ln -s ../outside/file file",
    );
    const report = await lab.sync({ delete: true });
    expect(report.error).toBeUndefined();
    expect(backups(report)).toEqual(["file: in-the-way", "folder: extra"]);
    expect(report.leftOut.map(({ path }) => path).sort()).toEqual(["broken", "pipe", "shortcut"]);
    expect(lab.inGuest("cat link folder/file ../outside/file $'pr\\xe0ctica'; ls -d shortcut")).toBe(
      "mineminehers1shortcut\n",
    );
  });

  test("a local mode is sent, and a guest's mode lasts until the local one changes", async () => {
    const lab = await newSyncLab("v4", { tool: "1", script: "1" });
    lab.inHere("chmod 755 tool; chmod 644 script");
    await lab.sync();
    expect(lab.guestMode("tool")).toBe(0o755);
    lab.inGuest("chmod 775 script");
    lab.inHere("chmod 600 tool; echo 2 > script");
    expect((await lab.sync()).copied).toEqual(["script", "tool"]);
    expect([lab.guestMode("tool"), lab.guestMode("script")]).toEqual([0o600, 0o775]);
  });

  test("a folder that the guest cannot write is named, and the rest is sent", async () => {
    const lab = await newSyncLab("v4", { "locked/a": "1", b: "2" });
    lab.inGuest("mkdir -m 555 locked");
    const { copied, error, leftOut } = await lab.sync();
    expect([copied, error.code]).toEqual([["b"], "sync-incomplete"]);
    expect(leftOut).toMatchObject([{ path: "locked/a", reason: "unwritable" }]);
  });

  test("--delete refuses the guest's home, and a source that is missing or is a new empty folder", async () => {
    const lab = await newSyncLab("v4", { a: "1" });
    await lab.sync();
    lab.inGuest("ln -s ~+/.. ../home-link");
    for (const destination of ["", "~", "project/..", "home-link", dirname(lab.guest.home)])
      await expect(lab.sync({ destination, delete: true, dryRun: true })).rejects.toEqual(failure("sync-delete-home"));
    await expect(lab.sync({ destination: "project/a" })).rejects.toEqual(failure("ssh-not-a-folder"));
    await expect(lab.sync({ source: join(lab.here, "a") })).rejects.toEqual(failure("sync-not-a-folder"));
    renameSync(lab.here, `${lab.here}.moved`);
    await expect(lab.sync({ delete: true })).rejects.toEqual(failure("file-missing"));
    mkdirSync(lab.here);
    await expect(lab.sync({ delete: true })).rejects.toEqual(failure("sync-source-empty"));
    expect(lab.guestTree()).toEqual({ a: "1" });

    renameSync(`${lab.here}.moved`, lab.here);
    rmSync(join(lab.here, "a"));
    expect((await lab.sync({ delete: true })).deleted).toEqual(["a"]);
  });

  test("a desktop that was reset gets everything again, also from two syncs at once", async () => {
    const lab = await newSyncLab("v4", { a: "1", "b/c": "2" });
    await lab.sync();
    rmSync(lab.there, { recursive: true });
    const reports = await Promise.all([lab.sync(), lab.sync({ destination: lab.there })]);
    expect(reports.map(counts).sort()).toEqual([
      [0, 0, 2],
      [2, 0, 0],
    ]);
    expect(lab.guestTree()).toEqual(treeOf(lab.here));
  });
});

describe.skipIf(lacksSshd())("a watch", () => {
  test.each(GENERATIONS)("follows saves, renames and new folders over one connection, on %s", async (api) => {
    const lab = await newSyncLab(api, { "src/main.c": "0", "src/gone.c": "0" });
    const watch = await lab.watch({ delete: true });
    const open = vi.spyOn(SftpClient, "open");
    for (const script of [
      "printf 1 > src/main.c; printf 2 > src/main.c",
      "printf 3 > src/main.c.tmp; mv src/main.c.tmp src/main.c",
      "mv src/main.c src/main.c~; printf 4 > src/main.c; rm src/main.c~ src/gone.c",
      "mv src lib; mkdir -p src/a/b; printf 5 > src/a/b/c",
      "printf 6 > src/a/b/c; printf 7 > lib/main.c",
    ]) {
      lab.inHere(script);
      await lab.untilEqual();
    }
    expect(open).not.toHaveBeenCalled();
    expect(watch.reports.flatMap(({ warnings }) => warnings)).toEqual([]);
  });

  test("obeys a changed .gitignore, keeps an edit made in the guest, and lets no second sync in", async () => {
    const lab = await newSyncLab("v4", { ".gitignore": "out/\n", "out/a": "1", file: "1" });
    const watch = await lab.watch();
    lab.write({ ".gitignore": "" });
    await lab.untilEqual();
    lab.inGuest("printf g > file");
    lab.write({ file: "2", "out/a": "2" });
    await expect.poll(lab.guestTree).toEqual({ ...treeOf(lab.here), "file (old)": "g" });
    await expect(lab.sync({ timeoutSeconds: 2 })).rejects.toEqual(failure("sync-already-running"));
    expect(watch.reports.flatMap(backups)).toEqual(["file: changed"]);
  });

  test("catches up after a restart, and never starts the desktop", async () => {
    const lab = await newSyncLab("v3", { a: "1", b: "1" });
    const watch = await lab.watch({ delete: true });
    lab.world.setState(lab.desktop.id, "Stopped");
    lab.guest.dropConnections();
    await expect.poll(() => watch.notices).toEqual(["sync-lost"]);
    lab.inHere("printf 2 > a; mv b c");
    // The second step comes after a look at the stopped desktop.
    await expect.poll(() => watch.steps.filter((code) => code === "sync-waiting").length).toBeGreaterThan(1);
    expect(lab.sim.requests.filter(({ path }) => path.includes("start"))).toEqual([]);
    lab.world.setState(lab.desktop.id, "Started");
    await lab.untilEqual();
    expect(watch.notices).toEqual(["sync-lost", "sync-reconnected"]);
  });

  test("ends, and deletes nothing, when its folder goes away", async () => {
    const lab = await newSyncLab("v4", { a: "1", "b/c": "2" });
    const watch = await lab.watch({ delete: true });
    const before = lab.guestTree();
    rmSync(lab.here, { recursive: true });
    expect(await watch.ended).toEqual(failure("sync-source-gone"));
    expect(lab.guestTree()).toEqual(before);
  });
});
