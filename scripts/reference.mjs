// Usage: node scripts/reference.mjs docs       writes docs/commands.md
//        node scripts/reference.mjs man DIR    writes the man pages into DIR
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
import { ROOT } from "./install.mjs";

/**
 * Node 20 cannot import TypeScript. The commands' own code is left out: only their definitions are read.
 * @param {string} file
 */
async function load(file) {
  const withoutCommands = { name: "without-commands", resolveDynamicImport: () => false };
  const input = join(ROOT, "cli/docs-generator", file);
  const { output } = await build({ input, platform: "node", plugins: [withoutCommands], write: false });
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString("base64")}`);
}

const [kind, folder] = process.argv.slice(2);
if (kind === "docs") {
  writeFileSync(join(ROOT, "docs/commands.md"), (await load("markdown.ts")).commandReference());
} else if (kind === "man" && folder) {
  const date = new Date(Number(process.env.SOURCE_DATE_EPOCH) * 1000 || Date.now()).toISOString().slice(0, 10);
  mkdirSync(folder, { recursive: true });
  for (const [name, page] of (await load("man.ts")).manPages(date)) writeFileSync(join(folder, name), page);
} else {
  console.error("Usage: node scripts/reference.mjs docs | man DIR");
  process.exitCode = 2;
}
