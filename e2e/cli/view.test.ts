import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { KEYS, newComputer } from "../support/cli";
import { lacks, lacksTerminal, programPath } from "../support/programs";
import { lacksQemu, startQemu } from "../support/qemu";
import { scratchFolder } from "../support/scratch";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";
import { openDisplay } from "../support/windows";

const NAME = "desktop-001";
const isWindows = process.platform === "win32";

/** A computer whose PATH holds only what a test puts there. */
function bareComputer(sim) {
  const temporary = scratchFolder();
  const bin = scratchFolder();
  const computer = newComputer({ ...sim.env, PATH: bin, TMPDIR: temporary });
  const install = (name, script) =>
    writeFileSync(join(bin, name), `#!/bin/sh\nPATH=/usr/bin:/bin\n${script}\n`, { mode: 0o755 });
  const read = (name) => readFileSync(join(computer.home, name), "utf8");
  return { ...computer, bin, install, read, leftovers: () => readdirSync(temporary) };
}

/** Keeps a copy of what it was given, and says what the real one says on connecting. */
const RECORDING_VIEWER = `for file; do :; done; cp "$file" ~/seen; ls -ld "$file" "\${file%/*}" | cut -c1-10 >~/modes
echo "$@" >~/args; env >~/env; echo "virt-viewer-DEBUG: main channel: opened"`;

/** The real viewer, which outlives the command and so must be ended by its id. */
async function withRealViewer(sim) {
  const display = await openDisplay();
  onTestFinished(display.stop);
  const computer = bareComputer(sim);
  computer.install("remote-viewer", `echo $$ >~/pid; exec ${programPath("remote-viewer")} "$@"`);
  const isAlive = () => {
    try {
      return !/\) Z/.test(readFileSync(`/proc/${computer.read("pid").trim()}/stat`, "utf8"));
    } catch {
      return false;
    }
  };
  onTestFinished(() => void (isAlive() && process.kill(Number(computer.read("pid")))));
  return { computer, isAlive, env: display.env };
}

describe.skipIf(isWindows).each(GENERATIONS)("view on %s", (api) => {
  test.skipIf(lacksQemu() || lacks("remote-viewer", "Xvfb"))(
    "real remote-viewer reaches a real QEMU over TLS, through the proxy",
    async () => {
      const sim = await simulatorForTest({ api });
      sim.world.delays.address = Infinity;
      const qemu = await startQemu(sim);
      onTestFinished(qemu.close);
      const { computer, isAlive, env } = await withRealViewer(sim);

      expect(await computer.json(["view", NAME], { env })).toMatchObject({ name: NAME, viewer: "spice" });
      await expect.poll(async () => (await qemu.command("query-spice")).channels.length).toBeGreaterThan(2);
      expect((await qemu.command("query-spice")).channels.every(({ tls }) => tls)).toBe(true);
      expect(isAlive()).toBe(true);
      expect(computer.leftovers()).toEqual([]);
    },
  );

  test("the file is private and short-lived, and no secret is in the viewer's arguments or environment", async () => {
    const sim = await simulatorForTest({ api });
    const computer = bareComputer(sim);
    computer.install("remote-viewer", RECORDING_VIEWER);
    const { stderr } = await computer.ok(["view", "desktop001", "--debug"]);
    const password = /^password=(.+)$/m.exec(computer.read("seen"))[1];
    expect(computer.read("seen")).toMatch(/^ca=-----BEGIN CERTIFICATE-----\\n/m);
    expect(computer.read("modes")).toBe("drwx------\n-rw-------\n");
    expect(computer.read("args") + stderr).not.toContain(password);
    expect(computer.read("env")).not.toContain(sim.account.password);
    expect(computer.leftovers()).toEqual([]);
  });

  test("RDP opens through the gateway, and is then remembered for that desktop", async () => {
    const sim = await simulatorForTest({ api });
    sim.world.addDesktop({ name: "windows", viewers: ["file_spice", "file_rdpgw", "file_rdpvpn"] });
    const computer = bareComputer(sim);
    computer.install(process.platform === "darwin" ? "open" : "xfreerdp", 'cp "$1" ~/seen');
    computer.install("remote-viewer", RECORDING_VIEWER);
    await computer.ok(["view", "windows", "--viewer", "rdp"]);
    expect(computer.read("seen")).toMatch(/^gatewayaccesstoken:s:./m);
    expect(computer.read("seen")).not.toContain("value:");
    expect((await computer.json(["view", "windows"])).viewer).toBe("rdp");
    expect((await computer.json(["view", NAME])).viewer).toBe("spice");

    const refused = await computer.run(["view", NAME, "--viewer", "rdp"]);
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining("has no RDP viewer")]);
  });
});

describe.skipIf(process.platform !== "linux")("when the viewer cannot open", () => {
  test.skipIf(lacks("remote-viewer", "Xvfb"))(
    "real remote-viewer that cannot connect is closed, and the console suggested",
    async () => {
      const { computer, isAlive, env } = await withRealViewer(await simulatorForTest());
      const { code, stderr } = await computer.run(["view", NAME], { env });
      expect(code).toBe(1);
      expect(stderr).toMatch(/cannot reach the desktop's screen through 127\.0\.0\.1:\d+[\s\S]*--viewer vnc/);
      await expect.poll(isAlive).toBe(false);
    },
  );

  test.skipIf(lacks("remote-viewer", "Xvfb"))("real remote-viewer without a display is noticed", async () => {
    const { computer } = await withRealViewer(await simulatorForTest());
    const { code, stderr } = await computer.run(["view", NAME]);
    expect([code, stderr]).toEqual([1, expect.stringContaining("closed as soon as it started (cannot open display)")]);
    expect(computer.leftovers()).toEqual([]);
  });

  function withPackageManager(sim, script) {
    const computer = bareComputer(sim);
    writeFileSync(join(computer.home, "viewer"), `#!/bin/sh\nPATH=/usr/bin:/bin\n${RECORDING_VIEWER}`, { mode: 0o755 });
    computer.install("sudo", 'exec "$@"');
    computer.install(
      "apt-get",
      script ?? `echo "$@" >~/installed; echo chatter; cp ~/viewer ${computer.bin}/remote-viewer`,
    );
    return computer;
  }

  test("nothing is installed or started unasked", async () => {
    const sim = await simulatorForTest();
    const computer = withPackageManager(sim);
    for (const flags of [[], ["--no-install"]]) {
      const { code, stderr } = await computer.run(["view", NAME, ...flags]);
      expect([code, stderr]).toEqual([1, expect.stringContaining("sudo apt-get install virt-viewer")]);
    }
    expect(existsSync(join(computer.home, "installed"))).toBe(false);
    expect(sim.world.desktop(NAME).state).toBe("Stopped");

    expect((await computer.json(["view", NAME, "--install"])).viewer).toBe("spice");
    expect(computer.read("installed")).toBe("install -y virt-viewer\n");
  });

  test.skipIf(lacksTerminal())("on a terminal it offers to install, and the console when that fails", async () => {
    const computer = withPackageManager(await simulatorForTest(), "exit 100");
    computer.install("script", `PATH=${computer.bin}; exec ${programPath("script")} "$@"`);
    computer.install("stty", 'exec stty "$@"');
    const view = computer.terminal(["view", NAME]);
    await view.waitFor("Install it now?");
    view.type(KEYS.enter);
    await view.waitFor("Open the built-in console instead?");
    view.type(KEYS.enter);
    await view.waitFor(/http:\/\/127\.0\.0\.1:\d+\/\?token=.*#\/console\//);
    view.type(KEYS.interrupt);
    expect((await view.done).code).toBe(0);

    // The answer is remembered, so the next view asks nothing.
    const again = computer.terminal(["view", NAME]);
    await again.waitFor(/#\/console\//);
    again.type(KEYS.interrupt);
    expect((await again.done).code).toBe(0);
  });

  test.skipIf(lacksTerminal())("the RDP console opens in the browser, or says what the desktop lacks", async () => {
    const sim = await simulatorForTest();
    const { id } = sim.world.addDesktop({ name: "windows", viewers: ["browser_rdp"] });
    const computer = bareComputer(sim);
    const refused = await computer.run(["view", NAME, "--viewer", "browser-rdp"]);
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining("add the viewer browser-rdp")]);

    computer.install("script", `PATH=${computer.bin}; exec ${programPath("script")} "$@"`);
    computer.install("stty", 'exec stty "$@"');
    const view = computer.terminal(["view", "windows"]);
    await view.waitFor(`#/rdp/${id}`);
    view.type(KEYS.interrupt);
    expect((await view.done).code).toBe(0);
  });

  test("a Flatpak is found, and the file forwarded into its sandbox", async () => {
    const computer = bareComputer(await simulatorForTest());
    mkdirSync(join(computer.home, ".local/share/flatpak/app/org.virt_manager.virt-viewer"), { recursive: true });
    computer.install("flatpak", 'echo "$@" >~/args; echo "virt-viewer-DEBUG: main channel: opened"');
    await computer.ok(["view", NAME]);
    expect(computer.read("args")).toMatch(
      /^run --file-forwarding org.virt_manager.virt-viewer --debug @@ \S+\.vv @@$/m,
    );
  });
});
