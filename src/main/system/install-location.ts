// biome-ignore lint/style/noRestrictedImports: only the single executable calls it, and that has no window to block.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import { PRODUCT } from "./product";

const COMMAND_FILE = process.platform === "win32" ? "isard.exe" : "isard";

/** How this program was installed, which decides how it is updated. `app` includes the command inside it. */
export type InstallKind = "executable" | "app" | "npm" | "source";

export function installKind(): InstallKind {
  if (isSingleExecutable()) return existsSync(join(process.execPath, "..", "..", "app.asar")) ? "app" : "executable";
  if (__dirname.includes("app.asar")) return "app";
  return __dirname.includes(`${sep}node_modules${sep}`) ? "npm" : "source";
}

/** The program and leading arguments that run the `isard` command, for a child process or for ssh's ProxyCommand. */
export function isardCommand(): [program: string, ...args: string[]] {
  if (isSingleExecutable()) return [process.execPath];
  if (installKind() === "app") return [commandOutsideAppImage() ?? commandInsideApp()];
  const node = process.versions.electron ? (process.env.npm_node_execpath ?? "node") : process.execPath;
  return [node, builtPath("cli/isard.js")];
}

/** The path of the `isard` executable in the app's resources. A released Electron cannot run a script as Node. */
export function commandInsideApp(): string {
  return join(__dirname.slice(0, __dirname.indexOf("app.asar")), "bin", COMMAND_FILE);
}

/** The path of an AppImage's copy of `isard`. It needs one, since it is mounted somewhere new on each run. */
export function commandOutsideAppImage(): string | undefined {
  const { APPIMAGE, APPDIR, HOME } = process.env;
  // The path is checked too, since both variables are inherited from a parent that is an AppImage, such as a terminal.
  if (!APPIMAGE || !APPDIR || !HOME || !process.execPath.startsWith(APPDIR)) return undefined;
  return join(HOME, ".local", "share", PRODUCT.id, COMMAND_FILE);
}

/** Reads a file of the build, such as `renderer/index.html`: from out/, or from inside the single executable. */
export async function readBuildFile(name: string): Promise<Buffer> {
  if (isSingleExecutable()) return Buffer.from(process.getBuiltinModule("node:sea").getAsset(name));
  return readFile(builtPath(name));
}

/** The path of a file in out/. This code runs from out/cli or out/main. */
function builtPath(name: string): string {
  return join(dirname(__dirname), name);
}

function isSingleExecutable(): boolean {
  if (process.versions.electron) return false;
  return process.getBuiltinModule?.("node:sea")?.isSea() ?? false;
}
