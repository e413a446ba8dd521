import { expect, onTestFinished, test } from "vitest";
import { newComputer } from "../e2e/support/cli";
import { simulatorForTest } from "../e2e/support/simulator-for-test";
import { electronCommand, hasDisplay, launchElectron, openDisplay } from "../e2e/support/windows";
import { report } from "./support";

const MB = 1024 * 1024;
const lacksElectron = !hasDisplay || !(await electronCommand({})).executablePath;

/** The real app, with a running desktop. `memory()` is what each process still holds after collecting garbage. */
async function openApp() {
  const simulator = await simulatorForTest({ desktops: 1 });
  const computer = newComputer(simulator.env);
  await computer.ok(["login", "--url", simulator.url, "--ca-file", simulator.caFile]);
  await computer.ok(["start", "desktop-001", "--wait"]);
  const display = await openDisplay();
  const env = { ...computer.env, ...display.env, ISARD_CONFIG_DIR: computer.configDir };
  const electron = await launchElectron(env, ["--js-flags=--expose-gc", "--enable-precise-memory-info"]);
  onTestFinished(() => electron.close().then(display.stop));
  const page = await electron.firstWindow();
  const devtools = await page.context().newCDPSession(page);

  async function memory() {
    await devtools.send("HeapProfiler.collectGarbage");
    const main = await electron.evaluate(() => {
      globalThis.gc();
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    });
    // Unlike the devtools' figure, this one counts the byte arrays that hold a terminal's lines and its backlog.
    return { main: main / MB, page: (await page.evaluate(() => performance.memory.usedJSHeapSize)) / MB };
  }

  // Playwright's own locators keep elements alive, so the page is driven from within.
  const click = (label) =>
    page.waitForFunction((wanted) => {
      const named = (button) => (button.ariaLabel ?? button.textContent).startsWith(wanted);
      const found = [...document.querySelectorAll("button")].find(named);
      found?.click();
      return Boolean(found);
    }, label);
  const shows = (text) =>
    page.waitForFunction((wanted) => document.querySelector(".xterm-rows")?.textContent.includes(wanted), text);

  async function runInNewTerminal(command, output) {
    await click("Terminal");
    await shows("$");
    await page.keyboard.insertText(command);
    await page.keyboard.press("Enter");
    await shows(output);
  }
  return { page, memory, click, runInNewTerminal };
}

function reportGrowth(what, peerName, before, after) {
  for (const [side, name] of Object.entries({ main: "main process", page: "page" })) {
    report(`${what}, ${name}`, { ours: after[side], peer: before[side], peerName, unit: "MB", limit: 1.25 });
  }
}

test.skipIf(lacksElectron)("memory is flat over 200 opened and closed terminals", async () => {
  const { memory, click, runInNewTerminal } = await openApp();
  const cycle = async (times) => {
    for (let done = 0; done < times; done++) {
      await runInNewTerminal("seq 500", "499");
      await click("Close desktop-001");
    }
    return memory();
  };
  const warm = await cycle(20);
  reportGrowth("Memory after 200 more terminals", "after 20", warm, await cycle(200));
});

test.skipIf(lacksElectron)("`yes` does not grow memory", async () => {
  const { page, memory, runInNewTerminal } = await openApp();
  await runInNewTerminal("yes", "yyy");
  await page.waitForTimeout(5000);
  const early = await memory();
  await page.waitForTimeout(25_000);
  reportGrowth("Memory after 30 s of `yes`", "after 5 s", early, await memory());
  expect(await page.getByText("Connected", { exact: true }).isVisible()).toBe(true);
});
