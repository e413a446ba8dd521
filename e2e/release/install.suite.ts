import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { lacks, programPath } from "../support/programs";
import { corrupted, faultyServer, GOOD_PROGRAM, NEW, OLD } from "./built";
import { expectMainJob, expectWindowServed, onTerminal, succeeds } from "./support";

const OTHER_PROGRAM = "#!/bin/sh\necho 0.1.8\n";

function putOtherProgram(path) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, OTHER_PROGRAM, { mode: 0o755 });
}

export function installSuite(built) {
  const piped = (url = built.url) => `curl -fsS ${url}/install.sh | sh`;
  const installSh = (computer, env, url) => computer.spawn("sh", ["-c", piped(url)], { env });
  const programIn = (computer) => join(computer.home, ".local/bin/isard");

  test("by install.sh from `isard serve`, and runs the main job with no Node", async () => {
    const computer = newComputer({ SHELL: "/bin/bash", ISARD_SKIP_UPDATE_CHECK: "1" });
    const serve = newComputer().start(["serve", "--releases", built.site, "--port", "0", "--json"]);
    await serve.waitFor(/\}\n/);
    const { url } = JSON.parse(serve.stdout());
    expect(await (await fetch(`${url}/install.sh`)).text()).toContain(`default_base_url='${url}'`);
    await succeeds(installSh(computer, {}, url));
    expect(readdirSync(dirname(programIn(computer)))).toEqual(["isard"]);
    expect((await succeeds(computer.spawn("bash", ["-c", ". ~/.bashrc; isard version"]))).stdout).toBe(`${NEW}\n`);

    const isard = (args, { env, ...options } = {}) =>
      computer.spawn(programIn(computer), args, { ...options, env: { ...env, PATH: dirname(programIn(computer)) } });
    await expectMainJob(isard);
    await expectWindowServed(isard);
  });

  test("by install.sh at a chosen version and folder, leaving the shell alone", async () => {
    const computer = newComputer({ ISARD_VERSION: `v${OLD}`, ISARD_INSTALL: "~/my tools", ISARD_NO_MODIFY_PATH: "1" });
    await succeeds(installSh(computer));
    expect((await succeeds(computer.spawn(join(computer.home, "my tools/isard"), ["version"]))).stdout).toBe(
      `${OLD}\n`,
    );
    expect(readdirSync(computer.home)).toEqual(["my tools"]);
  });

  test.skipIf(lacks("zsh", "fish")).for([
    ["zsh", ".zshrc", "-ic"],
    ["fish", ".config/fish/conf.d/isard.fish", "-c"],
    ["sh", ".profile", "-lc"],
  ])("by install.sh onto %s's PATH, once, whatever the folder is called", async ([shell, startup, flags]) => {
    const { url } = await faultyServer(built);
    const computer = newComputer({ SHELL: programPath(shell), ISARD_BASE_URL: url, ISARD_INSTALL: "~/it's $(a) `b`" });
    await succeeds(installSh(computer));
    await succeeds(installSh(computer));
    expect(readFileSync(join(computer.home, startup), "utf8").match(/PATH.*/g)).toHaveLength(1);
    expect((await succeeds(computer.spawn(shell, [flags, "isard version"]))).stdout).toContain("2.0.0");
  });

  test("by install.sh over another program only after a yes", async () => {
    const computer = newComputer({ ISARD_BASE_URL: (await faultyServer(built)).url });
    putOtherProgram(programIn(computer));
    expect(await installSh(computer).done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("another program"),
    });
    for (const [answer, content] of [
      ["\r", OTHER_PROGRAM],
      ["y\r", GOOD_PROGRAM],
    ]) {
      const terminal = onTerminal(computer, piped());
      await terminal.waitFor("Replace it?");
      terminal.type(answer);
      await terminal.done;
      expect(readFileSync(programIn(computer), "utf8")).toBe(content);
    }
  });

  test.for([
    ["a wrong checksum", { send: corrupted }, "checksum"],
    ["another product", { manifest: { product: "isard" } }, "not a release of Isard Desktop"],
    ["no build for this computer", { manifest: { files: {} } }, "npm install"],
  ])("nothing by install.sh, given %s", async ([, faults, words]) => {
    const computer = newComputer({ ISARD_BASE_URL: (await faultyServer(built, faults)).url });
    expect(await installSh(computer).done).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
    expect(readdirSync(dirname(programIn(computer)))).toEqual([]);
  });

  // PowerShell on Linux has no registry, so PATH is not covered.
  test.skipIf(lacks("pwsh"))("by install.ps1, with the same checks", async () => {
    const computer = newComputer({
      ISARD_NO_MODIFY_PATH: "1",
      POWERSHELL_TELEMETRY_OPTOUT: "1",
      POWERSHELL_UPDATECHECK: "Off",
      DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1",
    });
    const program = `${programIn(computer)}.exe`;
    const install = async (faults) => {
      const env = { ISARD_BASE_URL: (await faultyServer(built, faults)).url };
      const line = `try { irm ${built.url}/install.ps1 | iex } catch { Write-Host "$_" }`;
      return (await succeeds(computer.spawn("pwsh", ["-NoProfile", "-Command", line], { env }))).stdout;
    };
    expect(await install({ send: corrupted })).toContain("checksum");
    expect(await install({ manifest: { product: "isard" } })).toContain("not a release");
    expect(existsSync(program)).toBe(false);
    expect(await install()).toContain("Installed isard 2.0.0");
    expect(readdirSync(dirname(program))).toEqual(["isard.exe"]);
    expect(readFileSync(program, "utf8")).toBe(GOOD_PROGRAM);
    writeFileSync(program, OTHER_PROGRAM);
    expect(await install()).toContain("another program");
    expect(readFileSync(program, "utf8")).toBe(OTHER_PROGRAM);
  });

  test("the npm tarball with no other package, and updates by the command that it prints", async () => {
    const computer = newComputer({
      ISARD_SKIP_UPDATE_CHECK: "1",
      npm_config_update_notifier: "false",
      npm_config_audit: "false",
    });
    computer.env.npm_config_prefix = join(computer.home, "npm");
    const tarball = join(built.site, "releases", OLD, "isard-desktop.tgz");
    await succeeds(computer.spawn("npm", ["install", "--global", "--offline", tarball]));
    const installed = join(computer.home, "npm/lib/node_modules/isard-desktop");
    expect(readdirSync(installed)).not.toContain("node_modules");
    expect(readFileSync(join(installed, "out/cli/THIRD-PARTY-NOTICES.txt"), "utf8")).toMatch(
      /^ssh2 \d[\s\S]*Brian White/m,
    );
    const isard = (args, options) => computer.spawn(join(computer.home, "npm/bin/isard"), args, options);
    await expectMainJob(isard);
    await expectWindowServed(isard);

    const report = JSON.parse((await succeeds(isard(["update", "--json"]))).stdout);
    expect(report).toMatchObject({ install: "npm", outcome: "manual", current: OLD, version: NEW });
    await succeeds(computer.spawn("sh", ["-c", report.command]));
    expect((await succeeds(isard(["version"]))).stdout).toBe(`${NEW}\n`);
  });

  test("from a server that gives its releases and nothing else", async () => {
    expect(await (await fetch(`${built.url}/releases/latest/manifest.json`)).json()).toMatchObject({ version: NEW });
    expect(await (await fetch(`${built.url}/releases/${OLD}/`)).text()).toContain('href="SHA256SUMS"');
    const status = (path) =>
      new Promise((resolve) => get(built.url, { path }, (reply) => resolve(reply.resume().statusCode)));
    for (const path of [
      "/releases/../install.sh",
      `/releases/${OLD}/..%2f..%2finstall.sh`,
      "/releases/9.9.9/manifest.json",
    ]) {
      expect(await status(path), path).toBe(404);
    }
  });
}
