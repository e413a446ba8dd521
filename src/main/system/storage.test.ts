import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "rolldown";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../../../e2e/support/scratch";
import { Storage } from "./storage";

const COUNTER = {
  name: "counter.json",
  format: 2,
  empty: () => ({ count: 0 }),
  parse(stored, format) {
    const count = format === 1 ? stored.n : stored.count;
    if (typeof count !== "number") throw new Error("no count");
    return { count };
  },
};

function open(folder = join(scratchFolder(), "conf ig é")) {
  const notices = [];
  const file = new Storage(folder, (notice) => notices.push(notice.code)).file(COUNTER);
  const plant = (content) => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file.path, content);
  };
  return { folder, file, notices, plant, add: () => file.update(({ count }) => ({ count: count + 1 })) };
}

test.skipIf(process.platform === "win32")("a file is private, in a private folder, and says its format", async () => {
  const { folder, file, add } = open();
  expect(await file.read()).toEqual({ count: 0 });
  await add();
  expect(JSON.parse(readFileSync(file.path, "utf8"))).toEqual({ format: 2, count: 1 });
  expect([statSync(folder).mode & 0o777, statSync(file.path).mode & 0o777]).toEqual([0o700, 0o600]);
  expect(readdirSync(folder)).toEqual(["counter.json"]);
});

test("an older format is migrated, even after Notepad has saved it", async () => {
  const { plant, add } = open();
  plant(Buffer.from('\uFEFF{"format":1,\r\n"n":4}', "utf16le"));
  expect(await add()).toEqual({ count: 5 });
});

test.each(["", "{", "null", "[]", '{"count":1}', '{"format":2,"count":"x"}', "\0\0\0\0"])(
  "damaged as %j, it is set aside",
  async (content) => {
    const { folder, file, notices, plant } = open();
    plant(content);
    expect(await file.read()).toEqual({ count: 0 });
    expect(notices).toEqual(["stored-file-set-aside"]);
    expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"))).toEqual([content]);
  },
);

test("a newer format is left alone", async () => {
  const { file, plant, add } = open();
  plant('{"format":3}');
  for (const attempt of [() => file.read(), add])
    await expect(attempt()).rejects.toMatchObject({ code: "stored-file-newer" });
  expect(readFileSync(file.path, "utf8")).toBe('{"format":3}');
});

test("where no folder can be made, reading works and writing names the way out", async () => {
  const blocker = join(scratchFolder(), "file");
  writeFileSync(blocker, "");
  const { file, add } = open(join(blocker, "isard"));
  expect(await file.read()).toEqual({ count: 0 });
  await expect(add()).rejects.toMatchObject({ code: "storage-unwritable" });
});

test("another computer's abandoned lock is broken, and its live one is not", async () => {
  const { file, add } = open();
  const owner = join(`${file.path}.lock`, "1.abc.elsewhere");
  mkdirSync(`${file.path}.lock`, { recursive: true });
  writeFileSync(owner, "");
  await expect(file.update(() => ({ count: 9 }), AbortSignal.timeout(300))).rejects.toMatchObject({
    name: "TimeoutError",
  });
  utimesSync(owner, 1, 1);
  expect(await add()).toEqual({ count: 1 });
});

describe("among processes", () => {
  const scripts = mkdtempSync(join(tmpdir(), "isard-test-"));
  const writer = join(scripts, "writer.cjs");

  beforeAll(async () => {
    const source = join(scripts, "source.js");
    writeFileSync(
      source,
      `import { Storage } from ${JSON.stringify(join(__dirname, "storage"))};
      const [folder, times, padding] = process.argv.slice(2);
      const file = new Storage(folder, () => process.exit(3)).file({ name: "counter.json", format: 2, parse: (x) => x, empty: () => ({ count: 0 }) });
      (async () => {
        for (let done = 0; done < times; done++) {
          console.log((await file.update(({ count }) => ({ count: count + 1, padding: "x".repeat(padding) }))).count);
        }
      })().catch((error) => { console.error(error.code); process.exit(1); });`,
    );
    await build({ input: source, platform: "node", output: { file: writer, format: "cjs", codeSplitting: false } });
  });
  afterAll(() => rmSync(scripts, { recursive: true }));

  test("fifty at once lose no change", async () => {
    const { folder, file } = open();
    const codes = await Promise.all(
      Array.from(
        { length: 50 },
        async () => (await once(spawn(process.execPath, [writer, folder, "2", "0"]), "close"))[0],
      ),
    );
    expect(new Set(codes)).toEqual(new Set([0]));
    expect(await file.read()).toEqual({ count: 100 });
  });

  test("one killed at any moment leaves a whole file, no lock in the way and no litter", async () => {
    const { folder, file, notices, add } = open();
    for (let round = 0; round < 20; round++) {
      const child = spawn(process.execPath, [writer, folder, "Infinity", "300000"]);
      const [first] = await once(child.stdout, "data");
      setTimeout(() => child.kill("SIGKILL"), round);
      await once(child, "close");
      expect((await file.read()).count).toBeGreaterThanOrEqual(Number.parseInt(first, 10));
    }
    await add();
    expect(notices).toEqual([]);
    expect(readdirSync(folder)).toEqual(["counter.json"]);
  });

  test.skipIf(process.platform === "win32")("a write that does not fit keeps the old file", async () => {
    const { folder, file, add } = open();
    await add();
    const child = spawn("sh", ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, writer, folder, "1", "300000"]);
    expect(String((await once(child.stderr, "data"))[0])).toBe("disk-full\n");
    await once(child, "close");
    expect(await file.read()).toEqual({ count: 1 });
    expect(readdirSync(folder)).toEqual(["counter.json"]);
  });
});

test("overlapping updates are applied in the order of the calls", async () => {
  const { file } = open();
  const digits = [1, 2, 3, 4, 5, 6, 7, 8];
  await Promise.all(digits.map((digit) => file.update(({ count }) => ({ count: count * 10 + digit }))));
  expect(await file.read()).toEqual({ count: 12345678 });
});

test("an update that is aborted while it waits changes nothing, and lets no later one overtake", async () => {
  const { file } = open();
  let finishFirst;
  const first = file.update(() => new Promise((resolve) => (finishFirst = resolve)));
  const aborted = file.update(() => ({ count: 99 }), AbortSignal.timeout(20));
  const last = file.update(({ count }) => ({ count: count + 1 }));
  await expect(aborted).rejects.toMatchObject({ name: "TimeoutError" });
  await expect.poll(() => finishFirst).toBeDefined();
  finishFirst({ count: 1 });
  expect(await Promise.all([first, last])).toEqual([{ count: 1 }, { count: 2 }]);
});
