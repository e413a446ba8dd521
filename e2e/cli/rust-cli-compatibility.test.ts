// Scripts written for the Rust `isard` must keep working. Each row is one of its commands (all but `update`), every
// spelling of that command's flags, and a walk that must use them all. The details are in each area's own tests.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { KEYS } from "../support/cli";
import { lacksTerminal } from "../support/programs";
import { fileWith, PUBLIC_KEY, SEED_TOKEN, serveSeeds } from "../support/seeds";
import { GENERATIONS } from "../support/simulator";
import { addViewer, SEED_URL, setUpTemplateBuild } from "../support/template-build";

const ISO = "https://files.example.org/tools.iso";
const lines = (text) => text.trimEnd().split("\n");
const withGpu = (world, name) => world.addDesktop({ name, hardware: { gpus: ["NVIDIA-A16-2Q"] } });

async function walkTemplateList({ isard, world }) {
  world.addTemplate({ name: "Debian Lab", hardware: { vcpus: 7 } });
  world.addTemplate({ name: "Hidden", enabled: false });
  expect(lines(await isard())).toEqual([expect.stringMatching(/^Debian Lab/), expect.stringMatching(/^Fedora Server/)]);
  expect(lines(await isard("-H", "-c", "default", "--filter", "LAB"))).toEqual([expect.stringContaining("\t7\t")]);
  expect(await isard("--hardware", "--category", "elsewhere")).toBe("");
}

async function walkMediaList({ isard, world }) {
  world.addMedia({ name: "my tools" });
  const { id: userId } = world.addUser({ username: "colleague", role: "advanced" });
  world.addMedia({ name: "their disc", userId, allowed: { groups: [] } });
  expect(lines(await isard())).toEqual([expect.stringMatching(/^my tools.*you/), expect.stringMatching(/shared/)]);
  expect(lines(await isard("--filter", "TOOL"))).toHaveLength(1);
}

const REFERENCE = [
  {
    command: "login",
    async walk({ computer, sim }) {
      const { GENCAT_USERNAME, GENCAT_PASSWORD } = sim.samlEnv;
      const short = GENCAT_USERNAME.replace("@edu.gencat.cat", "");
      writeFileSync(join(computer.home, ".env"), `GENCAT_USERNAME=${short}\nGENCAT_PASSWORD=${GENCAT_PASSWORD}\n`);
      const env = { ISARD_USERNAME: undefined, ISARD_PASSWORD: undefined };
      await computer.ok(["login"], { env });
      await computer.ok(["list"], { env, cwd: computer.configDir });
    },
  },
  {
    command: "logout",
    async walk({ isard, computer }) {
      await computer.ok(["login"]);
      await isard();
      const env = { ISARD_USERNAME: undefined, ISARD_PASSWORD: undefined };
      expect((await computer.run(["list"], { env })).code).toBe(4);
    },
  },
  { command: "version", walk: async ({ isard }) => expect(await isard()).toContain(version) },
  {
    command: "list",
    flags: "-H --hardware -n --name",
    async walk({ isard, world }) {
      world.addDesktop({ name: "beta", hardware: { vcpus: 7 } });
      world.addDesktop({ name: "alpha beta" });
      expect(lines(await isard())).toEqual([expect.stringMatching(/^alpha/), expect.stringMatching(/^beta/)]);
      expect(lines(await isard("-H", "-n", "beta"))).toEqual([expect.stringContaining("\t7\t")]);
      expect(await isard("--hardware", "--name", "alpha beta")).toContain("4 GiB");
    },
  },
  { command: "template", flags: "-c --category -H --hardware --filter", walk: walkTemplateList },
  { command: "template list", flags: "-c --category -H --hardware --filter", walk: walkTemplateList },
  {
    command: "template create",
    flags: "--seed-url",
    needsTerminal: true,
    async walk({ terminal, world, liveMedia }) {
      const session = terminal("--seed-url", SEED_URL);
      for (const [question, answer] of [
        [/Fedora Workstation/, "1"],
        [/Which user/, ""],
        [/press Enter/, ""],
      ]) {
        await session.waitFor(question);
        session.type(answer + KEYS.enter);
      }
      expect((await session.done).code).toBe(0);
      expect(world.desktop("fedora-server-44")).toMatchObject({
        state: "Stopped",
        diskSize: 100,
        hardware: { vcpus: 4, memory: 8, interfaces: ["default", "wireguard"], bootOrder: ["disk"], isos: [] },
      });
      expect(liveMedia()).toEqual([]);
    },
  },
  {
    command: "template promote",
    flags: "-n --name -d --description --disabled",
    async walk({ isard, world }) {
      world.addDesktop({ name: "base" });
      await isard("base", "-n", "first", "-d", "one");
      await isard("base", "--name", "second", "--description", "two", "--disabled");
      expect(world.template("first")).toMatchObject({ description: "one", enabled: true });
      expect(world.template("second")).toMatchObject({ description: "two", enabled: false });
    },
  },
  { command: "media", flags: "--filter", walk: walkMediaList },
  { command: "media list", flags: "--filter", walk: walkMediaList },
  {
    command: "media add",
    flags: "--url -d --description --no-wait --timeout",
    async walk({ isard, exitCode, world }) {
      await isard("first", "--url", ISO, "-d", "one");
      world.delays.download = Infinity;
      await isard("second", "--url", ISO, "--description", "two", "--no-wait");
      expect(await exitCode("third", "--url", ISO, "--timeout", "0.1")).toBe(124);
      expect(world.media.all().slice(0, 2)).toMatchObject([
        { description: "one", state: "Downloaded" },
        { description: "two", state: "DownloadStarting" },
      ]);
    },
  },
  {
    command: "media delete",
    flags: "-y --yes",
    async walk({ isard, world, liveMedia }) {
      const [, { id }] = ["first", "second", "third"].map((name) => world.addMedia({ name }));
      await isard("FIRST", "-y");
      await isard(id, "--yes");
      expect(liveMedia()).toEqual(["third"]);
    },
  },
  {
    command: "seed cidata",
    flags: "--user-data --meta-data -o --output",
    async walk({ isard, read }) {
      const userData = fileWith("#cloud-config\nhostname: aula\n");
      await isard("--user-data", userData, "-o", "a.iso");
      await isard("--user-data", userData, "--meta-data", fileWith("instance-id: b\n"), "--output", "b.iso");
      expect(read("a.iso")).toMatch(/CIDATA.*hostname: aula/s);
      expect(read("b.iso")).toContain("instance-id: b");
    },
  },
  {
    command: "seed oemdrv",
    flags: "--kickstart -o --output",
    async walk({ isard, read }) {
      for (const flag of ["-o", "--output"]) {
        await isard("--kickstart", fileWith("poweroff\n"), flag, `k${flag}.iso`);
        expect(read(`k${flag}.iso`)).toMatch(/OEMDRV.*poweroff/s);
      }
    },
  },
  {
    command: "seed publish",
    flags:
      "--kind --hostname --username --password --password-stdin --ssh-key --ssh-key-file --locale --keyboard --timezone --server --token --json",
    input: "contrasenya",
    async walk({ isard }) {
      const fields = "--kind oemdrv --hostname aula --username anna --locale ca_ES.UTF-8 --keyboard es --timezone UTC";
      const common = [...fields.split(" "), "--server", (await serveSeeds()).url, "--token", SEED_TOKEN];
      const url = (await isard(...common, "--password-stdin", "--ssh-key", PUBLIC_KEY)).trim();
      const json = await isard(
        ...common,
        "--password",
        "contrasenya",
        "--ssh-key-file",
        fileWith(PUBLIC_KEY),
        "--json",
      );
      expect(JSON.parse(json)).toMatchObject({
        url,
        filename: url.split("/").pop(),
        size_bytes: expect.any(Number),
        cmd: expect.stringContaining(url),
      });
      expect(await (await fetch(url)).text()).toMatch(/ca_ES.*=es\n.*UTC.*=aula\n.*=anna .*ssh-ed25519/s);
    },
  },
  {
    command: "create",
    flags: "-t --template -d --description -c --category --filter",
    async walk({ isard, exitCode, world }) {
      const { id: templateId } = world.template("Fedora Server");
      await isard("first", "-t", "fedoa server", "-d", "one", "-c", "default");
      await isard("second", "--template", templateId, "--description", "two", "--filter", "fed");
      expect(await exitCode("third", "-t", templateId, "--category", "elsewhere")).toBe(1);
      const hardware = { vcpus: 2, memory: 4, bootOrder: ["disk"], interfaces: ["default", "wireguard"] };
      expect(world.desktops.all()).toMatchObject([
        { name: "first", description: "one", templateId, hardware },
        { name: "second", description: "two", templateId },
      ]);
    },
  },
  {
    command: "start",
    flags: "-w --wait --timeout -b --book --book-minutes",
    async walk({ isard, exitCode, world }) {
      for (const name of ["first", "second"]) withGpu(world, name);
      expect(await exitCode("first")).toBe(1);
      await isard("first", "-b", "-w");
      expect(world.desktop("first").state).toBe("Started");
      world.delays.start = Infinity;
      expect(await exitCode("second", "--book", "--book-minutes", "30", "--wait", "--timeout", "0.1")).toBe(124);
      expect(world.bookings.all().map(({ start, end }) => Math.round((end - start) / 600_000) * 10)).toEqual([60, 30]);
    },
  },
  {
    command: "stop",
    flags: "-w --wait --timeout",
    async walk({ isard, exitCode, world }) {
      world.addDesktop({ name: "first", state: "Started" });
      world.addDesktop({ name: "second", state: "Started", guest: { obeysShutdown: false } });
      await isard("first", "-w");
      expect(await exitCode("second", "--wait", "--timeout", "0.1")).toBe(124);
      expect(world.desktops.all().map(({ state }) => state)).toEqual(["Stopped", "Shutting-down"]);
    },
  },
  {
    command: "delete",
    flags: "-y --yes --permanent",
    async walk({ isard, computer, world }) {
      for (const name of ["first", "second"]) world.addDesktop({ name });
      await isard("first", "-y");
      await isard("second", "--yes", "--permanent");
      expect(world.desktops.all()).toEqual([]);
      expect(await computer.json(["trash", "list"])).toMatchObject([{ name: "first" }]);
    },
  },
  {
    command: "view",
    flags: "--install --no-install --debug",
    needsTerminal: true,
    async walk({ isard, computer, world }) {
      const screensOpened = addViewer(computer);
      world.addDesktop({ name: "first" });
      await isard("first", "--install");
      expect(world.desktop("first").state).toBe("Started");
      await isard("frist", "--no-install", "--debug");
      await expect.poll(screensOpened).toBe(2);
    },
  },
  {
    command: "ssh",
    flags: "-l --user -i --identity --password --timeout --dry-run",
    async walk({ isard, computer, world }) {
      world.addDesktop({ name: "first" });
      expect(await isard("first", "--dry-run", "-l", "anna", "--password", "one")).toContain(world.target("first").id);
      expect(world.desktop("first")).toMatchObject({
        state: "Started",
        credentials: { username: "anna", password: "one" },
      });
      const key = join(computer.home, ".ssh", "id_ed25519");
      expect(existsSync(key)).toBe(true);
      expect(await isard("first", "--dry-run", "--identity", key, "--user", "pau", "--password", "two")).toContain(
        "id_ed25519",
      );
      expect(await isard("first", "-i", key, "--timeout", "60", "--", "whoami")).toBe("pau\n");
    },
  },
];

describe.each(GENERATIONS)("on %s", (api) => {
  for (const { command, flags = "", input, needsTerminal, walk } of REFERENCE) {
    test.skipIf(needsTerminal && lacksTerminal())(`isard ${command} ${flags}`, async () => {
      const bench = await setUpTemplateBuild({ api });
      const { computer } = bench;
      const used = new Set();
      const argv = (args) => {
        for (const arg of args) used.add(arg);
        return [...command.split(" "), ...args];
      };
      await walk({
        ...bench,
        isard: async (...args) => (await computer.ok(argv(args), { input })).stdout,
        exitCode: async (...args) => (await computer.run(argv(args))).code,
        terminal: (...args) => computer.terminal(argv(args)),
        read: (file) => readFileSync(join(computer.home, file), "latin1"),
      });
      expect(flags.split(" ").filter((flag) => flag && !used.has(flag))).toEqual([]);
    });
  }
});
