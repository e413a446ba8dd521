import { describe, expect, onTestFinished, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { createServices } from "..";

const INPUT = { name: "debian", isoUrl: "https://files.example.org/debian.iso", unattended: true, promote: true };

/** A build whose installer runs until the test ends it. */
async function installing(api, answer) {
  const connected = await connect({ api, delays: { install: Infinity } });
  const asked = [];
  const confirm = async ({ code }) => asked.push(code) && answer;
  const prompter = { canAsk: answer !== undefined, notify() {}, confirm };
  const builder = await connected.account.loadTemplateBuilder();
  const controller = new AbortController();
  const run = async (ctx) =>
    builder.run({ plan: await builder.plan(INPUT, { prompter }), timeoutSeconds: 600 }, { prompter, ...ctx });
  let ended;
  await new Promise((resolve, reject) => {
    const progress = ({ step }) => /^build-(installing|awaiting)/.test(step.code) && resolve();
    ended = run({ progress, signal: controller.signal });
    ended.catch(reject);
  });
  const stop = (ctx = {}) => connected.account.desktops.stop({ selection: { names: ["debian"] }, wait: true }, ctx);
  const isPromoted = () => connected.world.templates.all().some(({ name }) => name === "debian");
  return { ...connected, builder, asked, prompter, controller, ended, run, stop, isPromoted };
}

describe.each(GENERATIONS)("on %s", (api) => {
  test("an installer that was stopped is not promoted, and starts over", async () => {
    const { builder, ended, stop, isPromoted } = await installing(api);
    await stop();
    await expect(ended).rejects.toMatchObject({ code: "build-interrupted" });
    expect(isPromoted()).toBe(false);
    expect(await builder.unfinished()).toMatchObject([{ stage: "starting" }]);
  });
});

test("a stop warns first, and the user may say that the installation had finished", async () => {
  const { asked, prompter, ended, stop, isPromoted } = await installing("v4", true);
  await stop({ prompter });
  await ended;
  expect(asked).toEqual(["stop-installer-question", "build-installed-question"]);
  expect(isPromoted()).toBe(true);
});

test("a build runs in one program at a time, and asks about a stop that it did not see", async () => {
  const { services, controller, ended, run, stop, asked } = await installing("v4", false);
  const other = createServices(services.frontEnd);
  onTestFinished(() => other.closeAccount());
  const otherBuilder = await (await other.openAccount()).loadTemplateBuilder();
  await expect(otherBuilder.plan(INPUT, {})).rejects.toMatchObject({ code: "build-already-running" });

  controller.abort();
  await expect(ended).rejects.toMatchObject({ name: "AbortError" });
  await stop();
  await expect(run()).rejects.toMatchObject({ code: "build-interrupted" });
  expect(asked).toEqual(["build-installed-question"]);
});
