import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { NATIVE_ADDONS } from "../cli-bundle.mjs";
import { ROOT } from "../install.mjs";
import { fail } from "./project.mjs";

const SHIPPED = ["src", "cli", "server", "simulator"];
const PACKAGE_IMPORT = /(?:from |import |import\()"((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^"]*)?"/g;
/** electron-builder ships Electron's own notices, and types are not shipped at all. */
const NOT_BUNDLED = ["electron", "undici-types", ...NATIVE_ADDONS];
const RULE = `\n\n${"-".repeat(80)}\n`;

/** The licence of each package that the shipped code imports, and of all that those depend on. */
export function thirdPartyNotices() {
  /** @type {Map<string, string>} */
  const notices = new Map();
  const visit = (/** @type {string} */ name, /** @type {string} */ from) => {
    const folder = NOT_BUNDLED.includes(name) || name.startsWith("@types/") ? undefined : packageFolder(name, from);
    if (!folder || notices.has(folder)) return;
    const { version, license, dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const heading = `${name} ${version}${license ? ` (${license})` : ""}\nSource: the npm package of that name and version.`;
    notices.set(folder, [heading, ...licenceTexts(folder)].join("\n\n"));
    for (const dependency of Object.keys(dependencies)) visit(dependency, folder);
  };
  for (const name of importedPackages()) visit(name, ROOT);
  return `${["Isard Desktop is built with the following software.", ...[...notices.values()].sort()].join(RULE)}\n`;
}

/**
 * The single executable is a copy of Node, so it carries Node's notices too.
 * @param {string} node
 */
export function nodeNotice(node) {
  const folder = dirname(realpathSync(node));
  const places = ["LICENSE", "../LICENSE", "../share/doc/nodejs/LICENSE", "../share/doc/nodejs/copyright"];
  const path = places.map((place) => join(folder, place)).find(existsSync);
  if (!path) fail(`Node's LICENSE is not beside ${node}. Build with Node from its official archive.`);
  return `${RULE}Node.js\n\n${readFileSync(path, "utf8")}`;
}

function importedPackages() {
  const sources = SHIPPED.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /(?<!\.test)\.(tsx?|css)$/.test(name))
      .map((name) => readFileSync(join(ROOT, folder, name), "utf8")),
  );
  return new Set(sources.flatMap((source) => [...source.matchAll(PACKAGE_IMPORT)].flatMap(([, name]) => name ?? [])));
}

/**
 * Undefined for Node's own modules.
 * @param {string} name
 * @param {string} from
 * @returns {string | undefined}
 */
function packageFolder(name, from) {
  const folder = join(from, "node_modules", name);
  if (existsSync(join(folder, "package.json"))) return folder;
  return dirname(from) === from ? undefined : packageFolder(name, dirname(from));
}

/** @param {string} folder */
function licenceTexts(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice|authors)/i.test(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), "utf8").trim());
}
