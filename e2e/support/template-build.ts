import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { onTestFinished } from "vitest";
import { newComputer } from "./cli";
import { serveFedoraReleases } from "./releases";
import { simulatorForTest } from "./simulator-for-test";

export const SEED_URL = "https://files.example.org/seed.iso";
export const GUEST = { username: "alumne", password: `l'aula "és" #1 $&` };
export const INSTALLER = "Fedora-Server-netinst-x86_64-44-1.7";
export const UNATTENDED = ["template", "create", "--source", "fedora-server", "--seed-url", SEED_URL, "--unattended"];

/** Sets up a teacher with an empty account, and a local copy of Fedora's list of releases. */
export async function setUpTemplateBuild(options = {}) {
  const [sim, releases] = await Promise.all([simulatorForTest({ desktops: 0, ...options }), serveFedoraReleases()]);
  onTestFinished(releases.close);
  const liveMedia = () => sim.world.media.filter(({ state }) => state !== "deleted").map(({ name }) => name);
  return { sim, world: sim.world, releases, liveMedia, computer: newComputer({ ...sim.env, ...releases.env }) };
}

/** Puts a stand-in for remote-viewer on the computer. Returns a count of the SPICE files that it has been given. */
export function addViewer(computer) {
  const [folder, seen] = ["bin", "seen"].map((name) => join(computer.home, name));
  mkdirSync(folder);
  writeFileSync(seen, "");
  const script =
    '#!/bin/sh\nfor word; do [ -f "$word" ] && cat "$word" >> "$HOME/seen"; done; echo main channel: opened\n';
  writeFileSync(join(folder, "remote-viewer"), script, { mode: 0o755 });
  computer.env.PATH = folder + delimiter + computer.env.PATH;
  return () => readFileSync(seen, "utf8").match(/^type=spice/gm)?.length ?? 0;
}

/** Whether a request changes anything. Server 16 starts and stops desktops by GET. */
export function isWrite({ method, path }) {
  return /^\/api\/v\d\/(?!socket)/.test(path) && (method !== "GET" || /\/desktop\/(start|stop)\//.test(path));
}
