import { randomBytes } from "node:crypto";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { newLab, withoutSsh } from "../support/lab";
import { GENERATIONS } from "../support/simulator";
import { lacksSshd } from "../support/sshd";

const tree = (folder) => readdirSync(folder, { recursive: true }).sort();

describe.skipIf(lacksSshd()).each(GENERATIONS)("isard cp on %s, with a real sshd", (api) => {
  test("a tree goes there and back unchanged", async () => {
    const { computer, write } = await newLab(api, { sshd: true });
    const large = randomBytes(5_000_001);
    write("work/deep/er/large.bin", large);
    write("work/l'aula & més.txt", "hola");
    write("work/empty", "");
    write("work/run.sh", "#!/bin/sh", 0o755);
    mkdirSync(join(computer.home, "work/void"));
    for (let index = 0; index < 100; index++) write(`work/many/${index}`, String(index));

    const env = withoutSsh();
    expect(await computer.json(["cp", "-r", "work", "lab:~/"], { env })).toMatchObject([{ ok: true, files: 104 }]);
    const { stderr } = await computer.ok(["cp", "-r", "lab:work", "back"], { env });
    expect(stderr).toMatch(/Copying from "lab" \(.* of 5 MB\)[\s\S]*Copied 104 files/);
    const back = join(computer.home, "back");
    expect(tree(back)).toEqual(tree(join(computer.home, "work")));
    expect(readFileSync(join(back, "deep/er/large.bin")).equals(large)).toBe(true);
    expect(readFileSync(join(back, "many/57"), "utf8")).toBe("57");
    expect(statSync(join(back, "run.sh")).mode & 0o100).toBe(0o100);
  });

  test.each(["upload", "download"])(
    "an interrupted %s leaves the old file, and no part of the new",
    async (direction) => {
      const { computer, guest, write } = await newLab(api, { sshd: true });
      const [source, target] = direction === "upload" ? [write, guest.write] : [guest.write, write];
      truncateSync(source("box/big", ""), 20_000_000_000);
      const old = target("box/big", "the old one");
      const folder = join(old, "..");
      const running = computer.start(
        direction === "upload" ? ["cp", "box/big", "lab:box"] : ["cp", "lab:box/big", "box"],
      );
      await expect.poll(() => readdirSync(folder)).toHaveLength(2);
      running.child.kill("SIGINT");
      expect((await running.done).code).toBe(130);
      expect(readdirSync(folder)).toEqual(["big"]);
      expect(readFileSync(old, "utf8")).toBe("the old one");
    },
  );
});

describe.skipIf(lacksSshd())("isard cp", () => {
  test("places files as cp does, and expands a guest's wildcard", async () => {
    const { computer, guest, write, read } = await newLab("v4", { sshd: true });
    write("in/a.txt", "a");
    write("in/b.txt", "b");
    guest.write("renamed", "overwritten");
    await computer.ok(["cp", "in/a.txt", "lab:renamed"]);
    await computer.ok(["cp", "in/a.txt", "in/b.txt", "lab:new/folder"]);
    await computer.ok(["cp", "-r", "in/.", "lab:new"]);
    expect(tree(join(guest.home, "new"))).toEqual(["a.txt", "b.txt", "folder", "folder/a.txt", "folder/b.txt"]);
    await computer.ok(["cp", "lab:new/*.txt", "lab:renamed", "out/"]);
    expect(tree(join(computer.home, "out"))).toEqual(["a.txt", "b.txt", "renamed"]);
    expect(read("out/renamed")).toBe("a");
  });

  test("links lead neither in circles nor out of the destination", async () => {
    const { computer, guest, write, read } = await newLab("v4", { sshd: true });
    guest.write("work/sub/file", "from the guest");
    symlinkSync("..", join(guest.home, "work/sub/loop"));
    symlinkSync("sub/file", join(guest.home, "work/alias"));
    expect((await computer.ok(["cp", "-r", "lab:work", "one"])).stderr).toContain(
      "left out (1), such as lab:work/sub/loop",
    );
    expect(read("one/alias")).toBe("from the guest");

    write("private/keep", "");
    mkdirSync(join(computer.home, "two/work"), { recursive: true });
    symlinkSync("../../private", join(computer.home, "two/work/sub"));
    expect((await computer.run(["cp", "-r", "lab:work", "two"])).stderr).toContain("is a link");
    expect(tree(join(computer.home, "private"))).toEqual(["keep"]);
  });

  test("lists what it left out and exits with 1, and takes --no-clobber and --exclude", async () => {
    const { computer, guest, write, read } = await newLab("v4", { sshd: true });
    for (const name of ["answer", "marks", "debug.log"]) guest.write(`work/${name}`, "new");
    chmodSync(guest.write("work/secret", "x"), 0);
    write("work/marks", "mine");
    const args = ["cp", "-r", "--no-clobber", "--exclude", "*.log", "lab:work", "."];
    const { code, stderr } = await computer.run(args);
    expect(code).toBe(1);
    expect(stderr).toMatch(/lab:work\/secret was left out: it cannot be read[\s\S]*kept \(1\)[\s\S]*Copied 1 file/);
    expect([tree(join(computer.home, "work")), read("work/marks")]).toEqual([["answer", "marks"], "mine"]);
    expect(JSON.parse((await computer.run([...args, "--json"])).stdout)).toMatchObject([
      { ok: false, error: { code: "ssh-file-denied" }, leftOut: [{ path: "work/secret", reason: "unreadable" }] },
    ]);
  });

  test("the next copy removes the partial file of one that was killed", async () => {
    const { computer, guest, write } = await newLab("v4", { sshd: true });
    truncateSync(write("big", ""), 20_000_000_000);
    const folder = join(guest.write("box/old", ""), "..");
    const running = computer.start(["cp", "big", "lab:box"]);
    await expect.poll(() => readdirSync(folder)).toHaveLength(2);
    running.child.kill("SIGKILL");
    await running.done;
    write("big", "small");
    await computer.ok(["cp", "big", "lab:box"]);
    expect(tree(folder)).toEqual(["big", "old"]);
  });

  test("each mistake has its message", async () => {
    const { computer, guest, write } = await newLab("v4", { sshd: true });
    write("file", "x");
    guest.write("folder/file", "x");
    for (const [args, code, message] of [
      [["lab:nothing", "."], 1, "There is no file at lab:nothing"],
      [["nothing", "lab:"], 1, "There is no file"],
      [["lab:folder", "."], 2, "--recursive"],
      [["file", "lab:/usr/"], 1, "not allowed to use lab:/usr/file"],
      [["file", "lab:/dev/null"], 1, "neither a file nor a folder"],
      [["-r", "lab:folder", "file"], 1, "where a folder is needed"],
      [["C:\\file", "copy"], 2, "must be in a desktop"],
    ]) {
      expect(await computer.run(["cp", ...args])).toMatchObject({ code, stderr: expect.stringContaining(message) });
    }
    expect(existsSync(join(computer.home, "folder"))).toBe(false);
  });
});
