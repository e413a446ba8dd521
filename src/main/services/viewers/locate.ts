import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { findAsync } from "../../system/concurrency";
import type { Environment } from "../../system/environment";
import { pathExists } from "../../system/files";
import { findProgram } from "../../system/programs";

export interface ViewerProgram {
  /** The name shown in messages. */
  name: string;
  path: string;
  args(file: string): string[];
}

const FLATPAK_ID = "org.virt_manager.virt-viewer";

/** The folders of Homebrew and MacPorts programs. An app opened from the Dock does not have them on its PATH. */
export const MAC_PROGRAM_FOLDERS = ["/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin"];

/** Finds remote-viewer. It runs with `--debug` to report whether it connected, since it does not exit on a failure. */
export async function findSpiceViewer(environment: Environment): Promise<ViewerProgram | undefined> {
  const name = "remote-viewer";
  const path = await findProgram(environment, name, await spiceFolders(environment));
  if (path) return { name, path, args: (file) => ["--debug", "--", file] };
  const flatpak = (await hasFlatpak(environment)) ? await findProgram(environment, "flatpak") : undefined;
  if (!flatpak) return undefined;
  // Forward the file, since the Flatpak sandbox cannot read it otherwise.
  return { name, path: flatpak, args: (file) => ["run", "--file-forwarding", FLATPAK_ID, "--debug", "@@", file, "@@"] };
}

export async function findRdpClient(environment: Environment): Promise<ViewerProgram | undefined> {
  const names =
    environment.platform === "win32"
      ? ["mstsc"]
      : environment.platform === "darwin"
        ? ["open"]
        : ["xfreerdp3", "xfreerdp", "sdl-freerdp3", "sdl-freerdp", "remmina"];
  for (const name of names) {
    const path = await findProgram(environment, name);
    if (path)
      return {
        name: name === "open" ? "Remote Desktop" : name,
        path,
        args: (file) => (name === "remmina" ? ["-c", file] : [file]),
      };
  }
  return undefined;
}

async function spiceFolders({ platform, env, home }: Environment): Promise<string[]> {
  if (platform === "darwin") {
    const bundles = ["/Applications", join(home, "Applications")].map((folder) =>
      join(folder, "RemoteViewer.app/Contents/MacOS"),
    );
    return [...MAC_PROGRAM_FOLDERS, ...bundles];
  }
  if (platform !== "win32") return [];
  // Search for the install folder, which has the version in its name ("VirtViewer v11.0-256") and is not on PATH.
  const roots = [env.ProgramFiles, env.ProgramW6432, env["ProgramFiles(x86)"], env.LOCALAPPDATA];
  const folders = roots.map(async (root = "") =>
    (await readdir(root).catch(() => []))
      .filter((name) => /^VirtViewer/i.test(name))
      .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
      .map((name) => join(root, name, "bin")),
  );
  return (await Promise.all(folders)).flat();
}

async function hasFlatpak({ platform, env, home }: Environment): Promise<boolean> {
  const installations = [join(env.XDG_DATA_HOME || join(home, ".local/share"), "flatpak"), "/var/lib/flatpak"];
  const paths = installations.map((folder) => join(folder, "app", FLATPAK_ID));
  return platform === "linux" && (await findAsync(paths, pathExists)) !== undefined;
}
