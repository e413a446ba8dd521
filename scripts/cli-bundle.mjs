import { join } from "node:path";
import { ROOT } from "./install.mjs";

/** Optional native speed-ups of ssh2 and ws. Both work without them. */
export const NATIVE_ADDONS = [/\.node$/, "cpu-features", "bufferutil", "utf-8-validate"];

/** Our modules have no side effects, so importing a name from services/index.ts loads only the module that holds it. */
export const TREESHAKE = {
  /** @param {string} id */
  moduleSideEffects: (id) => (id.startsWith(join(ROOT, "src")) ? false : undefined),
};

/**
 * Answers `import process from "node:process"` with the global. The bundler would copy each of its properties, and
 * on Windows reading `title` aborts Node in a console that has none.
 * @type {import("rolldown").Plugin}
 */
const globalProcess = {
  name: "global-process",
  resolveId: {
    filter: { id: /^(node:)?process$/ },
    handler: (_id, _importer, { kind }) => (kind === "import-statement" ? "\0process" : undefined),
  },
  load: { filter: { id: /^\0process$/ }, handler: () => "export default process;" },
};

/** @returns {import("rolldown").InputOptions} */
export function cliInput() {
  return {
    input: { entry: join(ROOT, "cli/isard.ts") },
    cwd: ROOT,
    platform: "node",
    plugins: [globalProcess],
    external: NATIVE_ADDONS,
    treeshake: TREESHAKE,
    transform: { target: "node20.19" },
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
  };
}
