import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

/**
 * Saves V8's bytecode for each chunk, where build/launcher.cjs looks for it. Any other Node compiles the source.
 * @param {string} chunks Their folder.
 */
export function saveBytecode(chunks) {
  const folder = join(chunks, "bytecode", `${process.version}-${process.platform}-${process.arch}`);
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(chunks).filter((file) => file.endsWith(".js"))) {
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(join(chunks, name))}\n})`;
    // V8 would leave each function for its first call. It refuses bytecode that was saved under other flags.
    setFlagsFromString("--no-lazy");
    const script = new Script(source, { filename: name });
    setFlagsFromString("--lazy");
    writeFileSync(join(folder, `${name}.bin`), script.createCachedData());
  }
}
