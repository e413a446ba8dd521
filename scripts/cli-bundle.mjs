import { join } from "node:path";
import { ROOT } from "./install.mjs";

/** Optional native speed-ups of ssh2 and ws. Both work without them. */
export const NATIVE_ADDONS = [/\.node$/, "cpu-features", "bufferutil", "utf-8-validate"];

/** @returns {import("rolldown").InputOptions} */
export function cliInput() {
  return {
    input: { isard: join(ROOT, "cli/isard.ts") },
    cwd: ROOT,
    platform: "node",
    external: NATIVE_ADDONS,
    transform: { target: "node20.19" },
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
  };
}
