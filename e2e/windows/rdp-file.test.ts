import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rdpFile } from "../../src/main/services/viewers/files";
import { launchViewer } from "../../src/main/services/viewers/launch";
import { scratchFolder } from "../support/scratch";

/** A stand-in for mstsc, which reads its file only once the file `go` exists, as after its security dialogs. */
const LATE_READER = `
  const [, rdp, go, seen] = process.argv;
  const timer = setInterval(() => fs.existsSync(go) && (clearInterval(timer), fs.copyFileSync(rdp, seen)), 50);`;

test("the RDP file stays for mstsc to read late, until a later launch finds it old", async () => {
  const [home, temporary] = [scratchFolder(), scratchFolder()];
  const [go, seen] = [join(home, "go"), join(home, "seen")];
  const launch = (platform, script) => {
    const file = { ...rdpFile("full address:s:guest", platform), isUp: () => true };
    const environment = { platform: process.platform, env: { TMPDIR: temporary }, home };
    const viewer = { name: "mstsc", path: process.execPath, args: (rdp) => ["-e", script, rdp, go, seen] };
    return launchViewer(environment, () => {}, viewer, file);
  };
  await launch("win32", LATE_READER);
  writeFileSync(go, "");
  await expect.poll(() => readFileSync(seen, "utf8")).toBe("full address:s:guest");

  const [folder] = readdirSync(temporary);
  // Windows cannot delete the folder until the stand-in has exited, so the launch is repeated.
  const afterAnotherLaunch = async () => {
    utimesSync(join(temporary, folder), 0, 0);
    await launch("linux", "0");
    return readdirSync(temporary);
  };
  await expect.poll(afterAnotherLaunch).not.toContain(folder);
});
