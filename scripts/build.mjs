// Usage: node scripts/build.mjs [cli|app]. With neither, builds both into out/.
import { chmodSync, copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { saveBytecode } from "./bytecode.mjs";
import { cliInput } from "./cli-bundle.mjs";
import { ROOT } from "./install.mjs";

async function buildCli() {
  const { build } = await import("rolldown");
  const dir = join(ROOT, "out/cli");
  rmSync(dir, { recursive: true, force: true });
  await build({
    ...cliInput(),
    output: {
      dir,
      // CommonJS starts faster than modules, and each command's chunk loads only when it runs.
      format: "cjs",
      dynamicImportInCjs: false,
      // One character outside ASCII makes a whole chunk several times slower to decode.
      charset: "ascii",
      minify: { mangle: { keepNames: true } },
    },
  });
  saveBytecode(dir);
  copyFileSync(join(ROOT, "build/launcher.cjs"), join(dir, "isard.js"));
  copyFileSync(join(ROOT, "skills/isard/SKILL.md"), join(dir, "SKILL.md"));
  chmodSync(join(dir, "isard.js"), 0o755);
}

async function buildApp() {
  const { build } = await import("electron-vite");
  process.chdir(ROOT);
  await build({ logLevel: "warn" });
}

const only = process.argv[2];
if (only !== "app") await buildCli();
if (only !== "cli") await buildApp();
