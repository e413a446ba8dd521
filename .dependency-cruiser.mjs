// The import rules, which `npm run lint:imports` checks. Type-only and dynamic imports count. Tests are exempt.

const COMMON = "src/common/";
const SYSTEM = "src/main/system/";
const ISARDVDI = "src/main/isardvdi/";
const SERVICES = "src/main/services/";
const SERVICES_INDEX = "src/main/services/index.ts";
const BACKEND = "src/main/backend/";
const BACKEND_TYPES = "src/main/backend/contract.ts";
const ELECTRON = "src/main/electron/";
const DEMO = "src/main/demo.ts";
const CLI_SERVERS = "cli/servers/";

/**
 * The layer table. Each row is a folder or file, and what it may import of this project besides itself.
 * @type {[name: string, path: string, mayImport: string[]][]}
 */
const LAYERS = [
  ["common", COMMON, []],
  ["system", SYSTEM, [COMMON]],
  ["isardvdi", ISARDVDI, [COMMON, SYSTEM]],
  ["services", SERVICES, [COMMON, SYSTEM, ISARDVDI]],
  ["backend", BACKEND, [COMMON, SERVICES_INDEX]],
  ["electron", ELECTRON, [COMMON, SERVICES_INDEX, BACKEND]],
  ["app-entry", "src/main/index.ts", [COMMON, SERVICES_INDEX, ELECTRON, DEMO]],
  ["app-demo", DEMO, [COMMON, SERVICES_INDEX, BACKEND, "simulator/", "server/"]],
  ["preload", "src/preload/", [COMMON, BACKEND_TYPES]],
  ["renderer", "src/renderer/", [COMMON, BACKEND_TYPES]],
  ["cli", "cli/(?!servers/)", [COMMON, SERVICES_INDEX, CLI_SERVERS]],
  ["cli-servers", CLI_SERVERS, [COMMON, SERVICES_INDEX, "cli/", BACKEND, DEMO, "simulator/", "server/"]],
  ["server", "server/", [COMMON, SERVICES, SYSTEM]],
  ["simulator", "simulator/", []],
];

/** @param {string[]} paths */
const under = (...paths) => `^(${paths.join("|")})`;

/** @type {import("dependency-cruiser").IForbiddenRuleType[]} */
const rules = [
  ...LAYERS.map(([name, path, mayImport]) => ({
    name: `layer-${name}`,
    from: { path: under(path) },
    to: {
      path: under("src/", "cli/", "server/", "simulator/", "e2e/", "scripts/"),
      pathNot: under(path, ...mayImport),
    },
  })),
  {
    name: "ssh-is-private-to-guests",
    from: { pathNot: under(`${SERVICES}guests/`, `${SERVICES}container/`) },
    to: { path: under(`${SERVICES}guests/ssh/`) },
  },
  {
    name: "servers-load-on-demand",
    from: { pathNot: under(CLI_SERVERS) },
    to: { path: under(CLI_SERVERS, DEMO), dependencyTypesNot: ["dynamic-import", "type-only"] },
  },
  {
    name: "page-imports-only-types-of-backend",
    from: { path: under("src/renderer/", "src/preload/") },
    to: { path: under(BACKEND), dependencyTypesNot: ["type-only"] },
  },
  {
    name: "no-electron-outside-electron-and-preload",
    from: { pathNot: under(ELECTRON, "src/preload/") },
    to: { path: "node_modules/electron(-updater)?/" },
  },
  {
    name: "no-node-in-the-page",
    from: { path: under(COMMON, "src/renderer/", "src/preload/") },
    to: { dependencyTypes: ["core"] },
  },
  { name: "no-circular-imports", from: {}, to: { circular: true } },
  // A folder and its own subfolders may import each other.
  { name: "no-circular-folders", scope: "folder", from: {}, to: { circular: true } },
  // An import that is not resolved would pass every other rule.
  { name: "no-unresolved-imports", from: {}, to: { couldNotResolve: true } },
];

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    // This parser needs TypeScript 6, since 7 has no such API. package.json installs both: `tsc` is 7.
    parser: "tsc",
    tsPreCompilationDeps: true,
    exclude: { path: "\\.test\\.tsx?$" },
    doNotFollow: { path: "node_modules" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
    skipAnalysisNotInRules: true,
  },
};
