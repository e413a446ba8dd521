import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../../system/environment";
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
export function findSpiceViewer(environment: Environment): ViewerProgram | undefined {
  const name = "remote-viewer";
  const path = findProgram(environment, name, spiceFolders(environment));
  if (path) return { name, path, args: (file) => ["--debug", "--", file] };
  const flatpak = hasFlatpak(environment) ? findProgram(environment, "flatpak") : undefined;
  if (!flatpak) return undefined;
  // Forward the file, since the Flatpak sandbox cannot read it otherwise.
  return { name, path: flatpak, args: (file) => ["run", "--file-forwarding", FLATPAK_ID, "--debug", "@@", file, "@@"] };
}

export function findRdpClient(environment: Environment): ViewerProgram | undefined {
  const names =
    environment.platform === "win32"
      ? ["mstsc"]
      : environment.platform === "darwin"
        ? ["open"]
        : ["xfreerdp3", "xfreerdp", "sdl-freerdp3", "sdl-freerdp", "remmina"];
  for (const name of names) {
    const path = findProgram(environment, name);
    if (path)
      return {
        name: name === "open" ? "Remote Desktop" : name,
        path,
        args: (file) => (name === "remmina" ? ["-c", file] : [file]),
      };
  }
  return undefined;
}

function spiceFolders({ platform, env, home }: Environment): string[] {
  if (platform === "darwin") {
    const bundles = ["/Applications", join(home, "Applications")].map((folder) =>
      join(folder, "RemoteViewer.app/Contents/MacOS"),
    );
    return [...MAC_PROGRAM_FOLDERS, ...bundles];
  }
  if (platform !== "win32") return [];
  // Search for the install folder, which has the version in its name ("VirtViewer v11.0-256") and is not on PATH.
  const roots = [env.ProgramFiles, env.ProgramW6432, env["ProgramFiles(x86)"], env.LOCALAPPDATA];
  return roots.flatMap((root) =>
    root && existsSync(root)
      ? readdirSync(root)
          .filter((name) => /^VirtViewer/i.test(name))
          .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
          .map((name) => join(root, name, "bin"))
      : [],
  );
}

function hasFlatpak({ platform, env, home }: Environment): boolean {
  const installations = [join(env.XDG_DATA_HOME || join(home, ".local/share"), "flatpak"), "/var/lib/flatpak"];
  return platform === "linux" && installations.some((folder) => existsSync(join(folder, "app", FLATPAK_ID)));
}
