import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { appConfiguration } from "../../build/electron-builder.mjs";
import { ROOT } from "../install.mjs";
import { COMMAND_FILE } from "./executable.mjs";
import { azureSigning, fail, PACKAGE, runProgram, updateSource } from "./project.mjs";

const COMPLETIONS = {
  bash: "bash-completion/completions/isard",
  zsh: "zsh/vendor-completions/_isard",
  fish: "fish/vendor_completions.d/isard.fish",
};

/**
 * Packs the app for this computer's system and processor. Resolves to its installers and to the command inside it,
 * which is signed now if the app is.
 * @param {import("../../build/electron-builder.mjs").Folders} folders
 * @param {{ targets?: string[], electronDist?: string }} options
 */
export async function buildApp(folders, { targets, electronDist }) {
  const { build, Platform } = await import("electron-builder");
  if (process.platform === "linux" && (targets?.includes("deb") ?? true)) stageSystemFiles(folders.system);
  const config = appConfiguration(folders, {
    updateUrl: updateSource().url,
    electronDist,
    azureSignOptions: azureSigning(),
  });
  let command = "";
  const afterPack = (/** @type {import("electron-builder").AfterPackContext} */ { appOutDir, packager }) => {
    command = join(packager.getResourcesDir(appOutDir), "bin", COMMAND_FILE);
  };
  const made = await build({
    projectDir: folders.package,
    targets: Platform.current().createTarget(targets),
    config: { ...config, afterPack },
    publish: "never",
  }).catch((/** @type {Error} */ error) => fail(`electron-builder failed. ${error.message}`));
  return { installers: made.filter((path) => /\.(exe|dmg|zip|AppImage|deb)$/.test(path)), command };
}

/**
 * What the deb puts under /usr. As files of the package, dpkg removes them, and notices a clash with another `isard`.
 * @param {string} folder
 */
function stageSystemFiles(folder) {
  const docs = join(folder, "share", "doc", PACKAGE.name);
  for (const path of [join(folder, "bin"), docs]) mkdirSync(path, { recursive: true });
  symlinkSync(`/opt/${PACKAGE.name}/resources/bin/isard`, join(folder, "bin", "isard"));
  copyFileSync(join(ROOT, "LICENSE"), join(docs, "copyright"));
  runProgram(process.execPath, ["scripts/reference.mjs", "man", join(folder, "share", "man", "man1")]);
  for (const [shell, name] of Object.entries(COMPLETIONS)) {
    const path = join(folder, "share", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, execFileSync(process.execPath, [join(ROOT, "out/cli/isard.js"), "completion", shell]));
  }
}
