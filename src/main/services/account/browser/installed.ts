import { basename, dirname, isAbsolute, join } from "node:path";
import { findAsync } from "../../../system/concurrency";
import type { Environment } from "../../../system/environment";
import { PRODUCT } from "../../../system/product";
import { findProgram, isProgram } from "../../../system/programs";

const WINDOWS_BROWSERS = [
  ["Microsoft", "Edge", "Application", "msedge.exe"],
  ["Google", "Chrome", "Application", "chrome.exe"],
  ["Chromium", "Application", "chrome.exe"],
];
const MAC_BROWSERS = ["Microsoft Edge", "Google Chrome", "Chromium"];
const LINUX_BROWSERS = [
  "microsoft-edge",
  "microsoft-edge-stable",
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
];

/** Finds the browser to sign in with: ISARD_BROWSER if it is set, else the first of Edge, Chrome and Chromium. */
export async function findBrowser(environment: Environment): Promise<string | undefined> {
  const { platform, env } = environment;
  const named = env.ISARD_BROWSER;
  if (named) return isAbsolute(named) ? findAsync([named], isProgram) : findProgram(environment, named);
  if (!hasScreen(environment)) return undefined;
  if (platform === "darwin")
    return findAsync(
      MAC_BROWSERS.flatMap((name) => macPrograms(environment, name)),
      isProgram,
    );
  if (platform !== "win32")
    return (await Promise.all(LINUX_BROWSERS.map((name) => findProgram(environment, name)))).find(Boolean);
  const roots = [env["ProgramFiles(x86)"], env.ProgramFiles, env.LOCALAPPDATA].flatMap((root) => root ?? []);
  return findAsync(
    WINDOWS_BROWSERS.flatMap((path) => roots.map((root) => join(root, ...path))),
    isProgram,
  );
}

/** Finds the app that this CLI was installed with, else one in the usual place. */
export async function findApp(environment: Environment): Promise<string | undefined> {
  const { platform, env } = environment;
  if (!hasScreen(environment)) return undefined;
  // The app ships this command in resources/bin.
  const bin = dirname(process.execPath);
  if (platform === "darwin") {
    return findAsync(
      [join(bin, "..", "..", "MacOS", PRODUCT.name), ...macPrograms(environment, PRODUCT.name)],
      isProgram,
    );
  }
  const beside = basename(dirname(bin)) === "resources" ? [join(bin, "..", "..")] : [];
  if (platform !== "win32") return findProgram(environment, PRODUCT.id, [...beside, join("/opt", PRODUCT.id)]);
  const roots = [env.LOCALAPPDATA && join(env.LOCALAPPDATA, "Programs"), env.ProgramFiles].flatMap(
    (root) => root ?? [],
  );
  const usual = roots.flatMap((root) => [join(root, PRODUCT.id), join(root, PRODUCT.name)]);
  return findProgram(environment, PRODUCT.name, [...beside, ...usual]);
}

function macPrograms({ home }: Environment, name: string): string[] {
  return ["/", home].map((root) => join(root, "Applications", `${name}.app`, "Contents", "MacOS", name));
}

function hasScreen({ platform, env }: Environment): boolean {
  return platform === "win32" || platform === "darwin" || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}
