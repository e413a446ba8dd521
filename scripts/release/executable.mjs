import {
  createReadStream,
  createWriteStream,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { ROOT } from "../install.mjs";
import { runProgram } from "./project.mjs";

const isWindows = process.platform === "win32";
const isMac = process.platform === "darwin";
export const COMMAND_FILE = isWindows ? "isard.exe" : "isard";

/**
 * Makes the single executable: a copy of the Node that runs this, with the built CLI and window inside.
 * @param {string} folder
 */
export async function buildExecutable(folder) {
  const [program, config, blob] = [join(folder, COMMAND_FILE), join(folder, "sea.json"), join(folder, "sea.blob")];
  mkdirSync(folder, { recursive: true });
  const settings = { main: "build/launcher.cjs", output: blob, disableExperimentalSEAWarning: true };
  writeFileSync(config, JSON.stringify({ ...settings, assets: { ...assetsOf("cli"), ...assetsOf("renderer") } }));
  runProgram(process.execPath, ["--experimental-sea-config", config]);

  // Node's own signature would not match any more, and a broken one cannot be replaced.
  const node = readFileSync(process.execPath);
  writeFileSync(program, isWindows ? withoutAuthenticode(node) : node, { mode: 0o755 });
  if (isMac) runProgram("codesign", ["--remove-signature", program]);
  await createRequire(import.meta.url)("postject").inject(program, "NODE_SEA_BLOB", readFileSync(blob), {
    sentinelFuse: "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2",
    machoSegmentName: "NODE_SEA",
  });
  // Apple's processors run nothing unsigned. The app's build signs it again, with the real identity.
  if (isMac) runProgram("codesign", ["--sign", "-", program]);
  for (const path of [config, blob]) rmSync(path);
  runProgram(program, ["version", "--json"]);
  return program;
}

/**
 * Named as `isard update` and the install scripts look for it.
 * @param {string} program
 * @param {string} folder
 * @param {number} level
 */
export async function packExecutable(program, folder, level) {
  const processor = { x64: "x86_64", arm64: "aarch64" }[String(process.arch)] ?? process.arch;
  const file = `isard-${isWindows ? "windows" : process.platform}-${processor}.gz`;
  await pipeline(createReadStream(program), createGzip({ level }), createWriteStream(join(folder, file)));
}

/** @param {string} bundle */
function assetsOf(bundle) {
  const folder = join(ROOT, "out", bundle);
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [`${bundle}/${name.replaceAll("\\", "/")}`, join(folder, name)]));
}

/**
 * The signature ends a 64-bit PE file, and the fifth data directory of its optional header says where it starts.
 * @param {Buffer} program
 */
function withoutAuthenticode(program) {
  const optionalHeader = program.readUInt32LE(0x3c) + 24;
  const directory = optionalHeader + 112 + 4 * 8;
  const start = program.readUInt32LE(directory);
  return start === 0 ? program : program.fill(0, directory, directory + 8).subarray(0, start);
}
