import { onTestFinished, test } from "vitest";
import { newComputer } from "../e2e/support/cli";
import { simulatorForTest } from "../e2e/support/simulator-for-test";
import { chromiumPath, launchChromium, serveUi, VIEWPORT } from "../e2e/support/windows";
import { median, report } from "./support";

const LONG_TASK_MS = 50;

async function windowOn(browser, desktops) {
  const sim = await simulatorForTest({ desktops });
  const computer = newComputer(sim.env);
  await computer.ok(["list"]);
  const server = await serveUi(computer.env);
  onTestFinished(server.stop);
  const page = await (await browser.newContext({ viewport: VIEWPORT, locale: "en-GB" })).newPage();
  await page.addInitScript(() => {
    new MutationObserver((_changes, observer) => {
      if (!document.querySelector("article")) return;
      observer.disconnect();
      // The message is handled once the frame has been painted.
      requestAnimationFrame(() => postMessage("painted"));
      addEventListener("message", () => (window.paintedAt = performance.now()), { once: true });
    }).observe(document, { childList: true, subtree: true });
  });
  const firstPaint = async () => {
    await page.goto("about:blank");
    await page.goto(server.url);
    return (await page.waitForFunction(() => window.paintedAt)).jsonValue();
  };
  return { sim, page, firstPaint };
}

/** The longest task on the page's main thread while `action` runs, from Chromium's trace. */
async function longestTask(browser, page, action) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "__metadata"] });
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threads = traceEvents
    .filter(({ args }) => args?.name === "CrRendererMain")
    .map(({ pid, tid }) => `${pid} ${tid}`);
  const tasks = traceEvents.filter(
    ({ name, pid, tid, dur }) => name === "RunTask" && dur && threads.includes(`${pid} ${tid}`),
  );
  if (tasks.length === 0) throw new Error("The trace has no tasks");
  return Math.max(...tasks.map(({ dur }) => dur)) / 1000;
}

test.skipIf(!chromiumPath())("the list of 1,000 desktops", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const few = await windowOn(browser, 10);
  const many = await windowOn(browser, 1000);
  const paints = { few: [], many: [] };
  for (let round = 0; round < 11; round++) {
    paints.few.push(await few.firstPaint());
    paints.many.push(await many.firstPaint());
  }
  report("First paint of the list, 1,000 desktops", {
    ours: median(paints.many),
    peer: median(paints.few),
    peerName: "10 desktops",
    limit: 1.5,
  });

  await few.page.close();
  const { page, sim } = many;
  const budget = { peer: LONG_TASK_MS, peerName: "a long task", limit: 1 };
  await page.getByRole("searchbox").focus();
  await page.waitForTimeout(1000);
  const typing = await longestTask(browser, page, async () => {
    await page.keyboard.type("top-97", { delay: 150 });
    for (let left = 6; left > 0; left--) await page.keyboard.press("Backspace", { delay: 150 });
  });
  report("Longest task while typing in the search", { ours: typing, ...budget });

  const burst = await longestTask(browser, page, async () => {
    for (const { id } of sim.world.desktops.filter(() => true)) sim.world.setState(id, "Started");
    await page.waitForFunction(() => document.querySelector("header").textContent.includes("1000 running"), undefined, {
      polling: 200,
    });
    await page.waitForTimeout(500);
  });
  report("Longest task in a burst of 1,000 events", { ours: burst, ...budget });
});
