import { spawnSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { corrupted, faultyServer, GOOD_PROGRAM, NEW, OLD, withOldProgram } from "./built";
import { onTerminal, succeeds } from "./support";

/** A private mount table gives a real full disk and a real read-only one, even to root. Some systems forbid it. */
const canMount = spawnSync("unshare", ["-rm", "mount", "-t", "tmpfs", "none", __dirname]).status === 0;

const half = (response, bytes, then) =>
  response.writeHead(200, { "content-length": bytes.length }).write(bytes.subarray(0, 30), then);
const knownLatest = (computer) =>
  JSON.parse(readFileSync(join(computer.configDir, "update-state.json"), "utf8")).latest;

export function updateSuite(built) {
  test("to the next version, and back", async () => {
    const computer = withOldProgram(built);
    const update = async (...args) => JSON.parse((await succeeds(computer.isard([...args, "--json"]))).stdout);
    const report = { install: "executable", current: OLD, version: NEW, command: null };
    expect(await update("update", "--check")).toEqual({ ...report, outcome: "available" });
    expect(await computer.version()).toBe(OLD);
    expect(await update("self-update")).toEqual({ ...report, outcome: "installed" });
    expect(await computer.version()).toBe(NEW);
    expect((await update("update")).outcome).toBe("up-to-date");
    expect((await computer.isard(["update", "--version", "0.9.0"]).done).stderr).toContain("has no version 0.9.0");

    for (const [answer, version] of [
      ["\r", NEW],
      ["y\r", OLD],
    ]) {
      const terminal = onTerminal(computer, `bin/isard update --version ${OLD}`);
      await terminal.waitFor(`Go back from isard ${NEW} to ${OLD}?`);
      terminal.type(answer);
      await terminal.done;
      expect(await computer.version()).toBe(version);
    }
    expect(readdirSync(dirname(computer.program))).toEqual(["isard"]);
  });

  test.for([
    ["a wrong checksum", { send: corrupted }, "update-checksum"],
    ["a longer file", { send: (response, bytes) => response.end(Buffer.concat([bytes, bytes])) }, "update-checksum"],
    [
      "a cut download",
      { send: (response, bytes) => half(response, bytes, () => response.destroy()) },
      "connection-lost",
    ],
    ["another product's manifest", { manifest: { product: undefined } }, "update-other-product"],
    ["no signature", { key: null }, "update-signature"],
    ["another's signature", { key: generateKeyPairSync("ed25519").privateKey }, "update-signature"],
    ["no build for this computer", { manifest: { files: {} } }, "update-file-missing"],
    ["a build that does not run here", { program: "#!/bin/sh\nexit 1\n" }, "update-does-not-run"],
  ])("never, given %s", async ([, faults, code]) => {
    const computer = withOldProgram(built);
    const { url } = await faultyServer(built, faults);
    const result = await computer.isard(["update", "--base-url", url, "--json"]).done;
    expect([result.code, JSON.parse(result.stderr).error.code]).toEqual([1, code]);
    expect(await computer.version()).toBe(OLD);
    expect(readdirSync(dirname(computer.program))).toEqual(["isard"]);
  });

  test.skipIf(!canMount).for([
    ["a full disk", "", "The disk is full"],
    ["a read-only folder", "mount -o remount,ro small &&", "not allowed to write"],
  ])("never, on %s", async ([, change, words]) => {
    const computer = withOldProgram(built);
    const size = statSync(computer.program).size + 2_000_000;
    const prepare = `mkdir small && mount -t tmpfs -o size=${size} none small && cp bin/isard small && ${change}`;
    const line = `${prepare} small/isard update; echo $?; small/isard version; ls -A small`;
    const { stdout, stderr } = await computer.spawn("unshare", ["-rm", "sh", "-c", line]).done;
    expect(stderr).toContain(words);
    expect(stdout).toBe(`1\n${OLD}\nisard\n`);
  });

  test("or not at all when killed, and the next try tidies up", async () => {
    const computer = withOldProgram(built);
    const folder = dirname(computer.program);
    const update = async (faults) => computer.isard(["update", "--base-url", (await faultyServer(built, faults)).url]);

    const downloading = await update({ send: half });
    await expect.poll(() => existsSync(join(folder, ".isard-update/isard.gz"))).toBe(true);
    downloading.child.kill("SIGKILL");
    await downloading.done;
    expect(await computer.version()).toBe(OLD);

    // The trial run is the last step before the rename.
    const swapping = await update({ program: `${GOOD_PROGRAM}kill -9 $PPID\n` });
    expect((await swapping.done).signal).toBe("SIGKILL");
    expect(await computer.version()).toBe(OLD);

    await succeeds(await update());
    expect(readFileSync(computer.program, "utf8")).toBe(GOOD_PROGRAM);
    expect(readdirSync(folder)).toEqual(["isard"]);
  });

  test("after a background check: a note in a pipe, a question on a terminal", async () => {
    const computer = withOldProgram(built);
    const quiet = await succeeds(computer.isard(["profile", "list"]));
    expect(quiet.stderr).not.toContain("available");
    await expect.poll(() => knownLatest(computer)).toBe(NEW);

    const note = `isard ${NEW} is available`;
    expect((await succeeds(computer.isard(["profile", "list"]))).stderr).toContain(note);
    const optedOut = computer.isard(["profile", "list"], { env: { ISARD_SKIP_UPDATE_CHECK: "1" } });
    expect((await succeeds(optedOut)).stderr).not.toContain(note);
    expect((await succeeds(computer.isard(["profile", "list", "--json"]))).stderr).toBe("");

    const terminal = onTerminal(computer, "bin/isard profile list");
    await terminal.waitFor("Update now?");
    terminal.type("\r");
    await succeeds(terminal);
    expect(await computer.version()).toBe(NEW);
  });

  test("not after a no, which is remembered", async () => {
    const computer = withOldProgram(built);
    await succeeds(computer.isard(["update-check"]));
    const terminal = onTerminal(computer, "bin/isard profile list");
    await terminal.waitFor("Update now?");
    terminal.type("n\r");
    await succeeds(terminal);
    expect((await succeeds(onTerminal(computer, "bin/isard profile list"))).stdout).not.toContain("available");
    expect(await computer.version()).toBe(OLD);
  });

  test("without a check delaying a command, and with none from a checkout", async () => {
    const { url, requests, release } = await faultyServer(built, { held: true });
    const computer = withOldProgram(built);
    await computer.ok(["profile", "list"]);
    expect((await computer.run(["update"])).stderr).toContain("without an update server");

    await computer.ok(["profile", "list"], { env: { ISARD_BASE_URL: url, ISARD_HTTP_TIMEOUT: "3600" } });
    await expect.poll(() => requests).toEqual(["version"]);
    release();
    await expect.poll(() => knownLatest(computer)).toBe("2.0.0");
  });
}
