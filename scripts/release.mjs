// Builds a release for this computer into a folder that `isard serve --releases` serves.
// See docs/contributing/releasing.md.
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { installIfMissing, ROOT } from "./install.mjs";
import { buildExecutable, packExecutable } from "./release/executable.mjs";
import { nodeNotice } from "./release/notices.mjs";
import { azureSigning, fail, PACKAGE, runProgram, updateSource } from "./release/project.mjs";

const PARTS = ["cli", "npm", "app", "unpacked", "manifest"];
const USAGE = `Usage: npm run release -- [${PARTS.join("] [")}] [--out FOLDER] [--target NAME]... [--fast]`;
const NOTICES = "THIRD-PARTY-NOTICES.txt";

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { out: { type: "string" }, target: { type: "string", multiple: true }, fast: { type: "boolean" } },
    });
    if (positionals.some((part) => !PARTS.includes(part))) fail(USAGE);
    return { ...values, parts: new Set(positionals.length > 0 ? positionals : ["cli", "npm", "app"]) };
  } catch {
    return fail(USAGE);
  }
}

const { parts, out, target: targets, fast } = readArguments();
const site = out ? resolve(process.env.INIT_CWD ?? ".", out) : join(ROOT, "dist/release");
const release = join(site, "releases", PACKAGE.version);
const work = join(ROOT, "dist/work");
const folders = {
  package: join(work, "package"),
  resources: join(work, "resources"),
  system: join(work, "system"),
  output: join(ROOT, "dist/app"),
};

/** What both npm and electron-builder pack. */
function stagePackage() {
  runProgram(process.execPath, ["scripts/prepare.mjs"]);
  const { scripts: _, devDependencies: __, ...shipped } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const name of readdirSync(ROOT).filter((each) => /^(out|LICENSE|README.md)$/.test(each)))
    cpSync(join(ROOT, name), join(folders.package, name), { recursive: true });
  writeFileSync(join(folders.package, "package.json"), `${JSON.stringify(shipped, null, 2)}\n`);
}

function packTarball() {
  // On Windows npm is a .cmd file.
  runProgram("npm pack --loglevel=error --pack-destination ..", [], { cwd: folders.package, shell: true });
  copyFileSync(join(work, `${PACKAGE.name}-${PACKAGE.version}.tgz`), join(release, `${PACKAGE.name}.tgz`));
}

async function packPrograms() {
  let command = await buildExecutable(join(folders.resources, "bin"));
  const notices = readFileSync(join(ROOT, "out/cli", NOTICES), "utf8") + nodeNotice(process.execPath);
  for (const folder of [folders.resources, release]) {
    writeFileSync(join(folder, NOTICES), notices);
    copyFileSync(join(ROOT, "LICENSE"), join(folder, "LICENSE.txt"));
  }
  if (parts.has("app") || parts.has("unpacked")) {
    const { buildApp } = await import("./release/app.mjs");
    // Another Electron may stand in for a trial run, but never in something that is published.
    const trial = { targets: targets ?? ["dir"], electronDist: process.env.ELECTRON_OVERRIDE_DIST_PATH || undefined };
    const app = await buildApp(folders, parts.has("app") ? { targets } : trial);
    if (parts.has("app")) for (const path of app.installers) copyFileSync(path, join(release, basename(path)));
    else console.error(`A trial build of the app is in ${folders.output}`);
    command = app.command;
  }
  if (parts.has("cli")) await packExecutable(command, release, fast ? 1 : 9);
}

// A wrong setting stops here, before anything is deleted or built.
updateSource();
azureSigning();
installIfMissing();
rmSync(work, { recursive: true, force: true });
mkdirSync(release, { recursive: true });
if (parts.size > 1 || !parts.has("manifest")) stagePackage();
if (parts.has("npm")) packTarball();
if (["cli", "app", "unpacked"].some((part) => parts.has(part))) await packPrograms();
if (parts.size > 1 || !parts.has("unpacked")) {
  (await import("./release/manifest.mjs")).publish(site);
  console.error(`Version ${PACKAGE.version} is in ${site}`);
}
