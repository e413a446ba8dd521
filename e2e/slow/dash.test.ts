import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import stringWidth from "string-width";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { newComputer } from "../support/cli";
import { lacks, programPath } from "../support/programs";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";
import { startTmux } from "../support/tmux";

/** Whether a process has ended. One whose parent is gone may stay a zombie in a container. */
function hasEnded(pid) {
  try {
    return readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ");
  } catch {
    return true;
  }
}

/** Starts `isard dash` from a shell. The shell prints the exit code, and whether the terminal's modes have changed. */
async function openDash(sim, { env = {}, arrange = () => {}, firstScreen = /● live/ } = {}) {
  const computer = newComputer({ ...sim.env, ...env });
  arrange(computer);
  const script = `sh -c 'echo $$ > pid; exec $ISARD dash'; code=$?; [ "$(stty -g)" = "$modes" ] && echo "restored, exit $code"`;
  writeFileSync(join(computer.home, "dash.sh"), `modes=$(stty -g); echo before the dashboard; ${script}\n`);
  const pid = () => Number(readFileSync(join(computer.home, "pid"), "utf8"));
  // This runs after tmux has ended, and before the home folder, which the dashboard writes to, is removed.
  onTestFinished(() => vi.waitUntil(() => hasEnded(pid()), 30_000));
  const terminal = startTmux(computer);
  await terminal.waitFor("prompt$");
  terminal.press("sh dash.sh", "Enter");
  await terminal.waitFor(firstScreen);
  const modes = () => terminal.show("alternate=#{alternate_on} cursor=#{cursor_flag} wrap=#{wrap_flag}");
  return {
    ...terminal,
    computer,
    pid,
    expectNormalScreen: () => expect.poll(modes).toBe("alternate=0 cursor=1 wrap=1"),
    async expectExit(code) {
      await terminal.waitFor(`restored, exit ${code}\n`);
      await this.expectNormalScreen();
      expect(terminal.screen()).toContain("before the dashboard");
    },
  };
}

/** Leaves only these programs on a computer's PATH, beside those that the test needs. */
function onlyPrograms(computer, names = []) {
  const folder = join(computer.home, "bin");
  mkdirSync(folder);
  for (const name of ["tmux", "bash", "sh", "stty", ...names]) symlinkSync(programPath(name), join(folder, name));
  computer.env.PATH = folder;
}

const stateOf = (sim, name) => sim.world.desktop(name).state;

describe.skipIf(process.platform !== "linux" || lacks("tmux", "bash"))("isard dash in tmux", () => {
  test.each(GENERATIONS)("scrolls, filters, starts and follows 1,000 desktops on %s", async (api) => {
    const sim = await simulatorForTest({ api, desktops: 1000 });
    const dash = await openDash(sim);
    await dash.waitFor(/0 of 1000 running +1\/1000/);
    dash.press("G");
    await dash.waitFor(/› +desktop-1000 /);
    dash.press("PageUp", "k");
    await dash.waitFor(/› +desktop-980 /);

    dash.press("/", "top-77", "Enter");
    await dash.waitFor(/\/top-77 .* 1\/10/);
    dash.press("Space", "Space", "s");
    await dash.waitFor(/\* desktop-770 +Started[^\n]*\n \* desktop-771 +Started[^\n]*\n› +desktop-772 +Stopped/);
    dash.press("Escape");
    await dash.waitUntilGone("marked");
    dash.press("k", "x");
    await dash.waitFor("To stop, press Shift+X.");
    expect(stateOf(sim, "desktop-771")).toBe("Started");
    dash.press("X", "Enter");
    await dash.waitFor(/╭─ desktop-771 .*State +Stopped.*Hardware +\d+ vCPU/s);
    expect([stateOf(sim, "desktop-770"), stateOf(sim, "desktop-771")]).toEqual(["Started", "Stopped"]);

    // A desktop that is made elsewhere appears, and the cursor stays on its own row.
    await dash.computer.ok(["create", "a-top-77", "--template", "Fedora Server"]);
    await dash.waitFor(/a-top-77.*› +desktop-771/s);
    dash.press("q");
    await dash.expectExit(0);
  });

  test("shows wide characters and escape sequences as text, at any size", async () => {
    const sim = await simulatorForTest({ desktops: 0 });
    const hostile = "a\x1b]2;taken\x07\x1b[2J\x9b31m\r\nend";
    sim.world.addDesktop({ name: hostile, description: hostile });
    sim.world.addDesktop({ name: "日本語のデスクトップ".repeat(4) });
    sim.world.addDesktop({ name: "pràctica 🐧" });
    const dash = await openDash(sim);
    await dash.waitFor("a�]2;taken��[2J�31m end");
    dash.press("d");
    await dash.waitFor(/Description +a�\]2;taken/);
    expect(dash.show("#{pane_title}")).not.toBe("taken");

    for (const [columns, rows] of [
      [80, 24],
      [132, 40],
      [60, 20],
    ]) {
      dash.tmux("resize-window", "-x", `${columns}`, "-y", `${rows}`);
      await dash.waitFor(new RegExp(`^╰─{${columns - 2}}╯$`, "m"));
      await expect.poll(() => dash.screen().split("\n")[rows - 1]).toContain("? keys");
      const listed = dash.screen().match(/^[› ] .*(?=Stopped)/gm);
      expect(listed.map((start) => stringWidth(start))).toEqual(Array(3).fill(stringWidth(listed[0])));
    }
    dash.tmux("resize-window", "-x", "26", "-y", "5");
    await dash.waitFor("The terminal is too small.");
  });

  test("has no colour under NO_COLOR, lists its keys, and takes no paste as keys", async () => {
    const sim = await simulatorForTest({ desktops: 2 });
    const colours = /\[[\d;]*3\dm/;
    const coloured = await openDash(sim);
    expect(coloured.screen("-e")).toMatch(colours);
    coloured.press("q");
    await coloured.expectExit(0);

    const dash = await openDash(sim, { env: { NO_COLOR: "1" } });
    await dash.waitFor(/› +desktop-001/);
    dash.tmux("set-buffer", "jsq");
    dash.tmux("paste-buffer", "-p");
    dash.press("?");
    await dash.waitFor(/Keys.*Move.*Quit/s);
    expect(dash.screen("-e")).not.toContain("\x1b");
    dash.press("q");
    await dash.waitFor(/› +desktop-001 +Stopped.*desktop-002 +Stopped/s);
  });

  test.each(GENERATIONS)("starts and stops a class and one student on %s", async (api) => {
    const sim = await simulatorForTest({ api, desktops: undefined });
    const dash = await openDash(sim);
    await dash.computer.ok("deployment create Zoology --template Fedora --group 1A --wait".split(" "));
    dash.press("Tab", "/", "zoo", "Enter");
    await dash.waitFor(/› +Zoology .* 0\/1[23]/);
    dash.press("s");
    await dash.waitFor(/› +Zoology .* (1[23])\/\1/);
    dash.press("Enter", "/", "student03", "Enter");
    await dash.waitFor(/Classes › Zoology.*› [^\n]*student03 +Started/s);
    dash.press("X");
    await dash.waitFor(/student03 +Stopped/);
    dash.press("2", "X");
    await dash.waitFor(/Confirm.*Zoology/s);
    dash.press("Enter");
    await dash.waitFor("You answered no");
    expect(dash.screen()).toMatch(/› +Zoology .* 1[12]\/1[23]/);
    dash.press("X");
    await dash.waitFor("Confirm");
    dash.press("y");
    await dash.waitFor(/› +Zoology .* 0\/1[23]/);
  });

  test("offers a student no classes", async () => {
    const sim = await simulatorForTest({ desktops: undefined });
    const dash = await openDash(sim, { env: { ISARD_USERNAME: "student01", ISARD_PASSWORD: "demo-student01" } });
    expect(dash.screen()).not.toContain("Classes");
  });

  test("shows a failed start and a lost server inside, and recovers", async () => {
    const sim = await simulatorForTest({ desktops: 1 });
    sim.world.makeStartFail("desktop-001");
    const dash = await openDash(sim);
    await dash.waitFor("desktop-001");
    dash.press("s");
    await dash.waitFor(/╭─ Error.*"desktop-001" as Failed/s);
    dash.press("Enter");
    const fault = sim.faults.errorPage(503);
    dash.press("C-l");
    await dash.waitFor(/desktop-001 +Failed.*503/s);
    fault.lift();
    dash.press("C-l");
    await dash.waitUntilGone("503");
  });

  test.each([
    ["OpenSSH", ["ssh"]],
    ["the built-in client", []],
  ])("opens a shell with %s, and comes back", async (_client, programs) => {
    const sim = await simulatorForTest({ desktops: 2 });
    const dash = await openDash(sim, { arrange: (computer) => onlyPrograms(computer, programs) });
    await dash.waitFor("desktop-001");
    dash.press("t");
    await dash.waitFor("╭─ Confirm");
    dash.press("y");
    await dash.expectNormalScreen();
    await dash.waitFor(/@.*\$/);
    dash.press("echo quick shell; echo done", "Enter");
    await dash.waitFor(/^quick shell\ndone$/m);
    dash.press("exit", "Enter");
    await dash.waitFor(/› +desktop-001 +Started/);
    dash.press("j");
    await dash.waitFor(/› +desktop-002 +Stopped/);
    dash.press("q");
    await dash.expectExit(0);
  });

  test("asks for the guest's account inside, and hides the password", async () => {
    const sim = await simulatorForTest({ desktops: 1 });
    const dash = await openDash(sim);
    await dash.waitFor("desktop-001");
    dash.press("t");
    await dash.waitFor("╭─ Confirm");
    dash.press("n");
    await dash.waitFor("User in the guest");
    dash.press("àlex", "Enter");
    await dash.waitFor(/password/i);
    dash.press("quiet");
    await dash.waitFor("> ••••• ");
    dash.press("Escape");
    await dash.waitFor("? keys");
    expect(stateOf(sim, "desktop-001")).toBe("Stopped");
  });

  test("views a desktop in the built-in console", async () => {
    const sim = await simulatorForTest({ desktops: 0 });
    const { id } = sim.world.addDesktop({ name: "lab", viewers: ["browser-vnc"] });
    const dash = await openDash(sim, { arrange: onlyPrograms });
    writeFileSync(join(dash.computer.home, "bin/xdg-open"), '#!/bin/sh\necho "$1" > "$HOME/opened"\n', { mode: 0o755 });
    await dash.waitFor("lab");
    dash.press("v");
    await dash.waitFor("Opened in your browser");
    const opened = () => readFileSync(join(dash.computer.home, "opened"), "utf8").trim();
    await expect.poll(opened).toContain(`#/console/${id}`);
    expect((await fetch(opened(), { redirect: "manual" })).status).toBe(303);
    dash.press("q");
    await dash.expectExit(0);
  });

  test("finishes a restart before it quits", async () => {
    const sim = await simulatorForTest({ desktops: 0 });
    sim.world.addDesktop({ name: "lab", state: "Started" });
    const dash = await openDash(sim);
    await dash.waitFor(/lab +Started/);
    dash.press("R", "q");
    await dash.expectExit(0);
    expect(sim.requests.filter(({ path }) => /\/start/.test(path))).toHaveLength(1);
  });

  test.each(["C-c", "SIGINT", "SIGTERM", "SIGHUP"])("restores the terminal after %s", async (how) => {
    const dash = await openDash(await simulatorForTest());
    if (how === "C-c") dash.press(how);
    else process.kill(dash.pid(), how);
    await dash.expectExit(0);
  });

  test("restores the terminal for Ctrl-Z, and takes it again after fg", async () => {
    const dash = await openDash(await simulatorForTest({ desktops: 2 }));
    dash.press("C-z");
    await dash.waitFor(/Stopped +sh dash.sh/);
    await dash.expectNormalScreen();
    dash.tmux("resize-window", "-x", "100", "-y", "30");
    dash.press("fg", "Enter");
    await expect.poll(() => dash.screen().split("\n")[29]).toContain("? keys");
    dash.press("j");
    await dash.waitFor(/› +desktop-002/);
    dash.press("q");
    await dash.expectExit(0);
  });

  test("ends with the error after a sign-in elsewhere, and does not sign in again", async () => {
    const sim = await simulatorForTest();
    const dash = await openDash(sim);
    await newComputer(sim.env).ok(["login"]);
    dash.press("C-l");
    await dash.expectExit(4);
    expect(dash.screen()).toContain("isard login");
  });

  test("restores the terminal before it prints a crash", async () => {
    const arrange = (computer) => {
      writeFileSync(join(computer.home, "crash.cjs"), 'process.on("SIGUSR2", () => { throw new Error("a bug"); });');
      computer.env.NODE_OPTIONS += " --require ./crash.cjs";
    };
    const dash = await openDash(await simulatorForTest(), { arrange });
    process.kill(dash.pid(), "SIGUSR2");
    await dash.expectExit(1);
    expect(dash.screen()).toContain("a bug");
  });

  test("ends when its terminal closes", async () => {
    const dash = await openDash(await simulatorForTest());
    const pid = dash.pid();
    dash.tmux("kill-session");
    await expect.poll(() => hasEnded(pid)).toBe(true);
  });
});

test("isard dash without a terminal points to list --watch", async () => {
  const sim = await simulatorForTest();
  const { code, stderr } = await newComputer(sim.env).run(["dash"]);
  expect([code, stderr, sim.requests]).toEqual([2, expect.stringContaining("isard list --watch"), []]);
});
