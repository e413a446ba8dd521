// The command on a computer whose disk lets it down. system/storage.test.ts has the single file's side of it.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { CLI } from "../support/environment";
import { lacks } from "../support/programs";

const NO_PASSWORD = { env: { ISARD_USERNAME: undefined, ISARD_PASSWORD: undefined } };
const MAIN_JOB = [["login"], ["list"], ["start", "fedora", "--wait"], ["exec", "fedora", "--", "true"]];

function storedFiles({ configDir }) {
  const paths = readdirSync(configDir, { recursive: true }).map((name) => join(configDir, name));
  return paths.filter((path) => statSync(path).isFile());
}

const contents = (computer) => Object.fromEntries(storedFiles(computer).map((path) => [path, readFileSync(path)]));

async function afterMainJob() {
  const account = await accountWith("v4", ["fedora"]);
  for (const args of MAIN_JOB) await account.isard.ok(args);
  return account;
}

test("every file that the main job stores is private, and says its format", async () => {
  const { isard, sim } = await afterMainJob();
  expect(storedFiles(isard).length).toBeGreaterThan(4);
  for (const path of storedFiles(isard)) {
    const text = readFileSync(path, "utf8");
    expect(text, path).toMatch(/^(\{\s*"format": |# isard format )\d/);
    expect(text, path).not.toContain(sim.account.password);
    if (process.platform !== "win32") expect(statSync(path).mode & 0o777, path).toBe(0o600);
  }
});

test("with every file cut short, the main job goes on and the remains are kept", async () => {
  const { isard } = await afterMainJob();
  const cut = storedFiles(isard).filter((path) => path.endsWith(".json"));
  for (const path of cut) writeFileSync(path, readFileSync(path).subarray(0, 20));
  for (const args of MAIN_JOB) await isard.ok(args);
  const kept = storedFiles(isard).flatMap((path) => /(.*)\.damaged-\d+$/.exec(basename(path))?.[1] ?? []);
  expect(kept).toEqual(expect.arrayContaining(["profiles.json", "token.json"]));
});

test("a later release's files are left as they are, with a message", async () => {
  const { isard } = await afterMainJob();
  for (const path of storedFiles(isard)) writeFileSync(path, '{"format": 99}');
  const before = contents(isard);
  for (const args of [...MAIN_JOB, ["logout"]]) expectFailure(await isard.run(args), 1, /newer/);
  expect(contents(isard)).toEqual(before);
});

test("the reference CLI's files outlast the main job and a sign-out", async () => {
  const { isard } = await accountWith("v3", ["fedora"]);
  mkdirSync(isard.configDir, { recursive: true });
  for (const name of ["session", "isardvdi", "desktop-creds", "update-check"]) {
    writeFileSync(join(isard.configDir, `${name}.json`), `{"theirs": "${name}"}`);
  }
  const before = contents(isard);
  for (const args of [...MAIN_JOB, ["logout"]]) await isard.ok(args);
  expect(contents(isard)).toMatchObject(before);
});

test("fifty commands on a new computer sign in once, and leave no litter", async () => {
  const { isard, sent } = await accountWith("v4", ["fedora"]);
  const results = await Promise.all(Array.from({ length: 50 }, () => isard.run(["list"])));
  expect(results.filter(({ code }) => code !== 0)).toEqual([]);
  expect(sent(/^POST .*\/login$/)).toHaveLength(1);
  expect(storedFiles(isard).filter((path) => /\.(tmp|lock|damaged)/.test(path))).toEqual([]);
});

test("a command killed while it holds the session's lock does not stop the next", async () => {
  const { sim, isard } = await afterMainJob();
  sim.faults.expireSessions();
  const renewal = sim.faults.neverEnd({ path: "/renew", times: 1, takesEffect: false });
  const killed = isard.start(["list"]);
  await expect.poll(() => renewal.hits).toBe(1);
  killed.child.kill("SIGKILL");
  await killed.done;
  expect(storedFiles(isard).join()).toContain("token.json.lock");
  expect(await isard.json(["list"], NO_PASSWORD)).toHaveLength(1);
});

test("a HOME that does not exist yet is made", async () => {
  const { isard } = await accountWith("v4", ["fedora"]);
  const home = join(isard.home, "Núria Güell", "not yet");
  for (const args of MAIN_JOB) await isard.ok(args, { env: { HOME: home, USERPROFILE: home } });
  expect(existsSync(join(home, ".config/isard/profiles.json"))).toBe(true);
});

describe.skipIf(process.platform !== "linux" || lacks("bash", "setpriv"))("a disk that takes nothing", () => {
  const DISKS = {
    full(computer) {
      return (args, options) =>
        computer.spawn(
          "bash",
          ["-c", 'trap "" XFSZ; ulimit -f 0; exec "$@"', "-", process.execPath, CLI, ...args],
          options,
        ).done;
    },
    "read-only"(computer) {
      const below = readdirSync(computer.home, { recursive: true }).map((name) => join(computer.home, name));
      const folders = [computer.home, ...below].filter((path) => statSync(path).isDirectory());
      for (const folder of folders) chmodSync(folder, 0o500);
      onTestFinished(() => {
        for (const folder of folders) chmodSync(folder, 0o700);
      });
      // Root writes anywhere, until it gives that right up.
      const humble = process.getuid() === 0 ? ["--bounding-set=-dac_override", "--inh-caps=-dac_override"] : [];
      return (args, options) => computer.spawn("setpriv", [...humble, process.execPath, CLI, ...args], options).done;
    },
  };

  test.each(Object.keys(DISKS))("%s: a stored session is still renewed, and nothing is lost", async (disk) => {
    const { sim, isard, world } = await afterMainJob();
    world.addDesktop({ name: "debian" });
    const before = contents(isard);
    const run = DISKS[disk](isard);
    for (const args of [
      ["list"],
      ["start", "debian", "--wait"],
      ["exec", "fedora", "--", "true"],
      ["stop", "fedora"],
    ]) {
      sim.faults.expireSessions();
      expect(await run(args, NO_PASSWORD), args[0]).toMatchObject({ code: 0 });
    }
    expectFailure(await run(["profile", "add", "other", "127.0.0.1:1"]), 1, /space|ISARD_CONFIG_DIR/);
    expect(contents(isard)).toEqual(before);
  });

  test.each(Object.keys(DISKS))("%s: a new computer is told before its password is sent", async (disk) => {
    const { isard, sent } = await accountWith("v4", ["fedora"]);
    const run = DISKS[disk](isard);
    for (const args of [["login"], ["list"]]) expectFailure(await run(args), 1, /space|ISARD_CONFIG_DIR/);
    expect(sent(/^POST .*\/login$/)).toEqual([]);
  });
});
