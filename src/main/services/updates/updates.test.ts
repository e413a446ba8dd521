import { copyFileSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import semver from "semver";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { isIsardError } from "../../../common/errors";
import { Storage } from "../../system/storage";
import { CliInstaller } from "./install-cli";
import { parseManifest } from "./manifest";
import { Reminders } from "./reminders";
import { deleteOldExecutables, replaceExecutable } from "./replace-executable";
import { parseUpdateSource } from "./source";
import { parseVersion, VERSION } from "./versions";

const SEEDED = { seed: 8, numRuns: 200 };
const HOUR = 3_600_000;
const URL = "https://isard.example.org";

function codeOf(call) {
  try {
    call();
  } catch (error) {
    return isIsardError(error) ? error.code : error;
  }
}

describe("what a user or a server supplies", () => {
  test("an address is tidied, and plain http needs loopback or a signing key", () => {
    expect(parseUpdateSource(" Isard.Example.org/a/ ").url).toBe(`${URL}/a`);
    expect(parseUpdateSource("http://127.0.0.1:8080").url).toBe("http://127.0.0.1:8080");
    expect(parseUpdateSource("http://isard.example.org", "key").url).toBe("http://isard.example.org");
    for (const typed of ["http://isard.example.org", "ftp://a", "https://me:pw@a", "https://a?b", "https://[", ""]) {
      expect(
        codeOf(() => parseUpdateSource(typed)),
        typed,
      ).toBe("update-source-invalid");
    }
  });

  test("a version that is accepted is one that semver can compare", () => {
    expect(parseVersion(" v1.20.3-beta.2 ")).toBe("1.20.3-beta.2");
    for (const typed of ["1.2", "../1.2.3", "01.2.3"]) {
      expect(codeOf(() => parseVersion(typed))).toBe("update-version-invalid");
    }
    fc.assert(
      fc.property(fc.stringMatching(VERSION), (version) => semver.valid(version) === version),
      SEEDED,
    );
  });

  test("any reply that is not our manifest is refused with a reason", () => {
    const refusal = (text) => codeOf(() => parseManifest(text, "host"));
    fc.assert(
      fc.property(fc.oneof(fc.string(), fc.json()), (text) => refusal(text) === "update-other-product"),
      SEEDED,
    );
    const ours = { format: 1, product: "isard-desktop", version: "1.0.0", files: {}, added: true };
    expect(refusal(JSON.stringify(ours))).toBeUndefined();
    for (const change of [{ format: 2 }, { version: "../x" }, { files: { a: { size: 1, sha256: "" } } }]) {
      expect(refusal(JSON.stringify({ ...ours, ...change }))).toBe("update-manifest-unreadable");
    }
  });
});

describe("reminders", () => {
  function setUp() {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const storage = new Storage(scratchFolder(), () => {});
    return {
      storage,
      reminders: new Reminders(storage, URL),
      pass: (hours) => vi.setSystemTime(Date.now() + hours * HOUR),
    };
  }

  test("check once in 6 hours, also after a failure and among many at once", async () => {
    const { reminders, pass } = setUp();
    // Locks are dated by the real clock, so the contested part happens at the real time.
    pass(-6.1);
    await expect(reminders.checkIfDue(() => Promise.reject(new Error("down")))).rejects.toThrow("down");
    pass(5.9);
    expect(await reminders.status()).toEqual({ isCheckDue: false });
    pass(0.2);
    const find = vi.fn(async () => "99.0.0");
    await Promise.all([1, 2, 3].map(() => reminders.checkIfDue(find)));
    expect(find).toHaveBeenCalledOnce();
    pass(-100);
    expect((await reminders.status()).isCheckDue, "the clock was set back").toBe(true);
  });

  test("a snooze lasts 24 hours, for that version alone", async () => {
    const { reminders, pass } = setUp();
    const pending = async () => (await reminders.status()).pending;
    await reminders.checkIfDue(async () => "99.0.0");
    await reminders.snooze("99.0.0");
    pass(23.9);
    expect(await pending()).toBeUndefined();
    pass(0.2);
    expect(await pending()).toBe("99.0.0");
    await reminders.snooze("99.0.0");
    await reminders.checkIfDue(async () => "99.0.1");
    expect(await pending()).toBe("99.0.1");
  });

  test("format 1 opens, and says nothing about another server", async () => {
    const { storage, reminders } = setUp();
    copyFileSync(
      join(__dirname, "../../../../e2e/fixtures/stored/update-state.v1.json"),
      storage.path("update-state.json"),
    );
    expect((await reminders.status()).pending).toBe("99.1.0");
    expect(await new Reminders(storage, "https://other.example.org").status()).toEqual({ isCheckDue: true });
  });
});

test("on Windows the old program steps aside, and a later run sweeps it", async () => {
  const path = join(scratchFolder(), "isard.exe");
  writeFileSync(path, "old");
  writeFileSync(`${path}.oldest-notes`, "the user's");
  await replaceExecutable(path, async (draft) => writeFileSync(draft, "new"), { platform: "win32" });
  expect([path, `${path}.old`].map((each) => readFileSync(each, "utf8"))).toEqual(["new", "old"]);
  await deleteOldExecutables(path);
  expect(readdirSync(dirname(path))).toEqual(["isard.exe", "isard.exe.oldest-notes"]);
});

describe.skipIf(process.platform === "win32")("the command line tool", () => {
  function setUp() {
    const home = scratchFolder("isard home é-");
    const [command, link] = [join(home, "My App/resources/bin/isard"), join(home, ".local/bin/isard")];
    for (const path of [command, link]) mkdirSync(dirname(path), { recursive: true });
    writeFileSync(command, "ours");
    return {
      command,
      link,
      tool: new CliInstaller({ platform: "linux", home, env: { PATH: dirname(link) } }, command),
    };
  }
  const answering = (answer) => ({ prompter: { canAsk: true, confirm: async () => answer } });

  test("replaces another program only when told to, and keeps it", async () => {
    const { link, tool } = setUp();
    writeFileSync(link, "theirs");
    await expect(tool.install(answering(false))).rejects.toMatchObject({ code: "declined" });
    expect((await tool.status()).isInstalled).toBe(false);
    expect(await tool.install(answering(true))).toEqual({ path: link, isInstalled: true, isOnPath: true });
    const contents = readdirSync(dirname(link)).map((name) => readFileSync(join(dirname(link), name), "utf8"));
    expect(contents).toEqual(["ours", "theirs"]);
  });

  test("mends its link after the app was moved, without asking", async () => {
    const { command, link, tool } = setUp();
    symlinkSync("/gone/resources/bin/isard", link);
    await tool.install({});
    expect(realpathSync(link)).toBe(command);
  });
});
