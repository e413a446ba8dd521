import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { onTestFinished } from "vitest";
import { createServices } from "../../src/main/services";
import { sleep } from "../../src/main/system/time";
import { addClassWithSshd } from "./classroom";
import { newComputer } from "./cli";
import { simulatorForTest } from "./simulator-for-test";

export const MINUTE = 60_000;
export const EXAM = { class: { name: "exam" } };

export const readText = (...path) => readFileSync(join(...path), "utf8");
export const readCsv = (...path) => parse(readText(...path), { bom: true, columns: true });

/** Gives a guest its own `wall` and `notify-send`, which write to `~/warnings`, so that none reaches this computer. */
function captureWarnings(guest) {
  chmodSync(guest.write("bin/wall", "#!/bin/sh\ncat >> ~/warnings\n"), 0o755);
  chmodSync(guest.write("bin/notify-send", "#!/bin/sh\n"), 0o755);
  guest.write(".bashrc", "PATH=~/bin:$PATH\n");
}

/**
 * A class with real sshd guests, and a signed-in teacher's computer that has the folder `uf1`. Each `openProcess` gives
 * new services on that computer's stored files, as a new process has. They share a clock that `clock.advance` moves.
 */
export async function examRoom(api, size) {
  const sim = await simulatorForTest({ api, desktops: 0, bastion: { cacheMs: 0 } });
  const { students, deployment } = await addClassWithSshd(sim, size);
  for (const { guest } of students) captureWarnings(guest);
  const computer = newComputer(sim.env);
  const { env, home, configDir } = computer;
  mkdirSync(join(home, "uf1"));
  writeFileSync(join(home, "uf1/answer.txt"), "blank");

  let offset = 0;
  const clock = {
    now: () => Date.now() + offset,
    sleep: (milliseconds, signal) => sleep(Math.min(milliseconds, 100), signal),
    advance: (minutes) => void (offset += minutes * MINUTE),
    advanceTo: (time) => void (offset = time - Date.now()),
  };
  const notices = [];
  const prompter = { canAsk: false, notify: ({ text }) => notices.push(text) };
  const newServices = (variables) => {
    const environment = { platform: process.platform, env: { ...env, ...variables }, home, cwd: home, configDir };
    const services = createServices({ autoSignIn: true, environment, prompter, clock, log() {} });
    onTestFinished(() => services.closeAccount());
    return services;
  };
  const signIn = async (variables) =>
    (await newServices(variables).loadSignIn()).run({ url: sim.url, caFile: sim.caFile }, { prompter });
  await signIn();

  async function openProcess() {
    const services = newServices();
    const account = await services.openAccount();
    const exams = await account.loadExams();
    const controller = new AbortController();
    const ctx = { signal: controller.signal, prompter };
    let keeping;
    const end = async () => {
      controller.abort();
      await keeping?.catch(() => {});
    };
    onTestFinished(end);
    return {
      services,
      account,
      exams,
      end,
      start: (input) => exams.start({ ...EXAM, files: "uf1", output: "answers", minutes: 60, ...input }, ctx),
      status: () => exams.status(EXAM, {}),
      keepTime() {
        keeping = exams.keepTime(EXAM, ctx);
        keeping.catch(() => {});
        return keeping;
      },
    };
  }
  return { sim, world: sim.world, deployment, students, computer, clock, notices, signIn, openProcess };
}
