import { appendFileSync, chownSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { describe, expect, onTestFinished, test } from "vitest";
import { copyTree } from "../../src/main/services/guests/ssh/transfer/copy-tree";
import { LocalFileSystem } from "../../src/main/services/guests/ssh/transfer/local-file-system";
import { planCopy } from "../../src/main/services/guests/ssh/transfer/plan";
import { afterBytes, bash, newCopyLab } from "../support/copy-lab";
import { scratchFolder } from "../support/scratch";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

const reasons = ({ leftOut }) => Object.fromEntries(leftOut.map(({ path, reason }) => [path, reason]));
const namesIn = (...folder) => readdirSync(join(...folder), { recursive: true }).sort();
const read = (...path) => readFileSync(join(...path), "utf8");

describe.skipIf(lacksSshd()).each(GENERATIONS)("copies on %s, with a real sshd", (api) => {
  test("a bad entry is named and stops nothing, and a file saved after the listing arrives whole", async () => {
    const { guest, here, inGuest, download } = await newCopyLab(api);
    inGuest(`mkdir -p work/{docker,unsearchable,src} outside; cd work
      echo short > answer.txt; touch .swp secret docker/db unsearchable/file src/a
      mkfifo pipe; ln -s src inside; ln -s ../outside outside; ln -s nothing broken
      chmod 0 secret docker; chmod 644 unsearchable`);
    const edit = () => {
      writeFileSync(join(guest.home, "work/answer.txt"), "a much longer answer");
      rmSync(join(guest.home, "work/.swp"));
    };
    const result = await download("work", "work", {}, afterBytes(0, edit));
    expect(result.error).toMatchObject({ code: "ssh-files-left-out", params: { count: 4 } });
    expect(reasons(result.report)).toEqual({
      "work/.swp": "vanished",
      "work/secret": "unreadable",
      "work/docker": "unreadable",
      "work/unsearchable": "unreadable",
      "work/pipe": "special-file",
      "work/inside": "folder-link",
      "work/outside": "outside-folder-link",
      "work/broken": "broken-link",
    });
    expect(namesIn(here, "work")).toEqual(["answer.txt", "src", "src/a"]);
    expect(read(here, "work/answer.txt")).toBe("a much longer answer");
  });

  test("names that are not UTF-8, paths over 4,096 bytes and modes go there and back", async () => {
    const { here, download, upload } = await newCopyLab(api);
    bash(
      here,
      `mkdir work; cd work; mkdir $'m\\363dul'; echo a > $'m\\363dul/pr\\340ctica.txt'
      for mode in 755 600 444; do echo $mode > $mode; chmod $mode $mode; done
      for level in {1..22}; do name=$(printf '%0200d' $level); mkdir $name; cd $name; done; echo deep > deep.txt`,
    );
    expect(await upload("work", ".")).toMatchObject({ ok: true, value: { files: 5 } });
    expect(await download("work", "back")).toMatchObject({ ok: true, value: { files: 5 } });
    const listing = (folder) => bash(join(here, folder), "find . -type f -printf '%p %m %s\\n' | sort");
    expect(listing("back")).toBe(listing("work"));
    expect(listing("back")).toMatch(/deep\.txt 6.. 5\n[\s\S]*pr\xe0ctica/);
  });

  test("a stopped SFTP server and a greeting in .bashrc are each named as the cause", async () => {
    const { guest, here, download, sftpPid } = await newCopyLab(api);
    guest.write("work/answer", "42");
    const stop = () => {
      const pid = sftpPid();
      process.kill(pid, "SIGSTOP");
      onTestFinished(() => void bash("/", `kill -KILL ${pid} 2> /dev/null || true`));
    };
    const { error, report } = await download("work", "work", { timeoutSeconds: 5 }, afterBytes(0, stop));
    expect(error).toMatchObject({ code: "ssh-sftp-stalled", kind: "timeout" });
    expect(reasons(report)).toEqual({ "work/answer": "interrupted" });
    expect(namesIn(here)).toEqual(["work.incomplete"]);

    guest.write(".bashrc", "echo Benvinguda, Aina\n");
    await expect(download("work", "work")).rejects.toMatchObject({
      code: "ssh-shell-greeting",
      params: { text: "Benvinguda, Aina" },
    });
  });
});

describe.skipIf(lacksSshd())("copies, with a real sshd", () => {
  test("a large file is read again if it changes once, and left out if it never rests", async () => {
    const { here, inGuest, guest, download } = await newCopyLab("v4");
    const log = join(guest.home, "log");
    const grow = () => appendFileSync(log, "more");
    inGuest("head -c 300000 /dev/urandom > log; touch -d 2020-01-01 log");
    expect(await download("log", "once", {}, afterBytes(1, grow))).toMatchObject({
      ok: true,
      value: { bytes: 300_004 },
    });
    expect(readFileSync(join(here, "once")).equals(readFileSync(log))).toBe(true);

    const from = new LocalFileSystem("linux");
    const plan = await planCopy(from, { sources: [log], recursive: false });
    from.open = (path) =>
      LocalFileSystem.prototype.open
        .call(from, path)
        .then((file) => ({ ...file, stat: () => file.stat().finally(grow) }));
    const report = await copyTree({ plan, to: from, destination: join(here, "never") }, {}, {});
    expect([reasons(report), namesIn(here)]).toEqual([{ log: "changing" }, ["once"]]);
  });

  test("only * and ? are wildcards, and a name typed in NFC finds one in NFD", async () => {
    const { guest, here, download } = await newCopyLab("v4");
    for (const name of ["report 1.txt", "report (1).txt", "Pràctica/lliçó".normalize("NFD")]) guest.write(name, "x");
    await download("*(1).txt", "out/");
    await download("Pràctica/lliçó".normalize("NFC"), "out/typed");
    expect(namesIn(here, "out")).toEqual(["report (1).txt", "typed"]);
  });

  test("an upload over a file keeps its mode and its link, also in a folder that is not the user's", async () => {
    const { guest, here, inGuest, upload, files, desktopId } = await newCopyLab("v4");
    bash(here, "mkdir -p work/locked; cd work; for name in run key link shared locked/own; do echo new > $name; done");
    inGuest(`mkdir -p work/locked; cd work; for name in run key ../real shared locked/own; do echo the old > $name; done
      chmod 755 run; chmod 600 key; chmod 666 shared; ln -s ../real link; chmod 555 locked`);
    if (process.getuid() === 0) chownSync(join(guest.home, "work/shared"), 0, 0);
    const listing = () => bash(guest.home, "find work real -printf '%p %y %m %U\\n' | sort");
    const contents = () => bash(guest.home, "cat real work/{run,key,shared,locked/own}");
    const before = listing();
    expect(await upload("work", ".")).toMatchObject({ ok: true, value: { files: 5 } });
    expect([listing(), contents()]).toEqual([before, "new\n".repeat(5)]);

    for (const name of ["run", "key", "link", "shared", "locked/own"]) {
      await files.upload({ desktopId, path: `work/${name}`, size: 1, source: Readable.from([Buffer.from("p")]) }, {});
    }
    expect([listing(), contents()]).toEqual([before, "ppppp"]);
  });

  test("overlapping transfers of one name in the Files pane both arrive", async () => {
    const { guest, here, files, desktopId } = await newCopyLab("v4");
    const paths = ["a/dades.tar.gz", "b/dades.tar.gz"];
    for (const path of paths) guest.write(path, path);
    const destinations = [];
    for (const path of paths) destinations.push(await files.downloadPath({ path, folder: here }));
    await Promise.all(
      paths.map((path, index) => files.download({ desktopId, path, destination: destinations[index] }, {})),
    );
    expect([read(here, "dades.tar.gz"), read(here, "dades (2).tar.gz")]).toEqual(paths);

    const prepare = (ctx) => files.prepareUpload({ desktopId, path: "a", names: ["notes"] }, ctx);
    await prepare({});
    await expect(prepare({ prompter: { canAsk: true, confirm: async () => false } })).rejects.toMatchObject({
      code: "declined",
    });
    const sources = [new PassThrough(), new PassThrough()];
    const notices = [];
    const ctx = { prompter: { notify: ({ text }) => notices.push(text) } };
    const uploads = sources.map((source) => files.upload({ desktopId, path: "a/notes", size: 1, source }, ctx));
    await expect.poll(() => namesIn(guest.home, "a")).toHaveLength(3);
    for (const [index, source] of sources.entries()) {
      source.end(String(index));
      await uploads[index];
    }
    expect([read(guest.home, "a/notes"), read(guest.home, "a/notes (2)")]).toEqual(["0", "1"]);
    expect(notices).toEqual(["a/notes was saved as a/notes (2)."]);
  });
});

describe("the rules of a copy", () => {
  /** Runs `script` in a scratch folder, and copies its `work` into its `out`. */
  async function copyWork(script, { platform = "linux", ...request } = {}) {
    const root = scratchFolder();
    bash(root, `mkdir -p work out; ${script}`);
    const plan = await planCopy(new LocalFileSystem("linux"), {
      sources: [join(root, "work")],
      recursive: true,
      ...request,
    });
    const report = await copyTree(
      { plan, to: new LocalFileSystem(platform), destination: join(root, "out"), ...request },
      {},
      {},
    );
    return { report, out: join(root, "out/work") };
  }

  test.each([
    ["win32", "Pràctica 1_ xarxes.odt"],
    ["darwin", "Pràctica 1: xarxes.odt"],
  ])("on %s, every file gets a name of its own", async (platform, practice) => {
    const script = `cd work; mkdir src Src; for name in Main.java main.java 'main (2).java' src/a Src/a 'Pràctica 1: xarxes.odt' $'\\340'
      do echo -n "$name" > "$name"; done`;
    const { report, out } = await copyWork(script, { platform });
    const expected = [
      "Main.java",
      "main (2).java",
      "main (3).java",
      "Src",
      "Src/a",
      "src (2)",
      "src (2)/a",
      practice,
      "à",
    ];
    expect(namesIn(out)).toEqual(expected.sort());
    expect(read(out, "main (3).java")).toBe("main.java");
    expect(report.renamed).toContainEqual({ path: "work/main.java", to: "work/main (3).java" });
  });

  test.each([
    ["overwrite", { files: 3, kept: [] }, { "a.txt": "blank" }],
    ["keep", { files: 1, kept: ["work/a.txt", "work/same"] }, { "a.txt": "mine!" }],
    ["keep-different", { files: 1, unchanged: 1, kept: ["work/a.txt"] }, { "a.txt": "mine!" }],
    [
      "backup",
      { files: 2, unchanged: 1, backups: [{ path: "work/a.txt", to: "work/a (old).txt" }] },
      { "a.txt": "blank", "a (old).txt": "mine!" },
    ],
  ])("an existing file under the policy %s", async (existing, expected, contents) => {
    const script =
      "printf blank > work/a.txt; printf s > work/same; cp -r work out; printf 'mine!' > out/work/a.txt; printf n > work/new";
    const { report, out } = await copyWork(script, { existing });
    expect({ ...report, kept: report.kept.sort() }).toMatchObject(expected);
    expect(Object.fromEntries(namesIn(out).map((name) => [name, read(out, name)]))).toEqual({
      ...contents,
      same: "s",
      new: "n",
    });
  });

  test("excludes are read as a .gitignore file", async () => {
    const script = "cd work; mkdir -p build src/{build,node_modules}; touch a.log keep.log src/{build,node_modules}/x";
    const { out } = await copyWork(script, { exclude: ["/build", "node_modules/", "*.log", "!keep.log"] });
    expect(namesIn(out)).toEqual(["keep.log", "src", "src/build", "src/build/x"]);
  });

  test("a collection has times and checksums, and leaves out what passes its size limit", async () => {
    const script = "cd work; head -c 600000 /dev/urandom > fits; truncate -s 5M huge; touch -d 2020-01-01Z fits";
    const { report, out } = await copyWork(script, {
      listFiles: true,
      keepTimes: true,
      sizeLimit: { bytesLeft: 1_000_000 },
    });
    const modifiedAt = "2020-01-01T00:00:00.000Z";
    const sha256 = bash(out, "sha256sum fits").slice(0, 64);
    expect(report.copied).toEqual([{ path: "work/fits", size: 600_000, modifiedAt, sha256 }]);
    expect(statSync(join(out, "fits")).mtime.toISOString()).toBe(modifiedAt);
    expect(reasons(report)).toEqual({ "work/huge": "size-limit" });
  });
});
