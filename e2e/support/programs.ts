import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

/** The full path of a real program, or undefined. */
export function programPath(name) {
  if (isAbsolute(name)) return existsSync(name) ? name : undefined;
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/sbin"];
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return folders.map((folder) => join(folder, file)).find((path) => existsSync(path));
}

/** Whether a program is missing, for `skipIf`. With CI=true a missing program throws instead. */
export function lacks(...names) {
  const missing = names.filter((name) => !programPath(name));
  if (missing.length > 0 && process.env.CI === "true")
    throw new Error(`CI needs these programs: ${missing.join(", ")}`);
  return missing.length > 0;
}

/** Whether util-linux's `script` is missing. macOS has a different program of that name. */
export function lacksTerminal() {
  return process.platform !== "linux" || lacks("script");
}
