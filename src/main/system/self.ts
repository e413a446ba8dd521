import { join } from "node:path";

/** The program and leading arguments that run the `isard` command, for a child process or for ssh's ProxyCommand. */
export function isardCommand(): [program: string, ...args: string[]] {
  if (isSingleExecutable()) return [process.execPath];
  // Both bundles sit in a folder of out/: out/cli and out/main.
  const script = join(__dirname, "..", "cli", "isard.js");
  if (!process.versions.electron) return [process.execPath, script];
  // Electron cannot run as Node in a release, so the app ships the single executable beside itself.
  if (!__dirname.includes("app.asar")) return [process.env.npm_node_execpath ?? "node", script];
  return [
    join(
      __dirname.slice(0, __dirname.indexOf("app.asar")),
      "bin",
      process.platform === "win32" ? "isard.exe" : "isard",
    ),
  ];
}

export function isSingleExecutable(): boolean {
  return process.getBuiltinModule?.("node:sea")?.isSea() ?? false;
}
