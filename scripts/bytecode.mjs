import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

/**
 * Saves V8's bytecode for each chunk, where build/launcher.cjs looks for it. Any other Node compiles the source.
 * It is one file, since a command loads some fifty chunks: the index's length, the index as JSON, and then each
 * chunk's bytecode and source.
 * @param {string} chunks Their folder.
 */
export function saveBytecode(chunks) {
  /** @type {Record<string, [start: number, bytecodeLength: number, sourceLength: number]>} */
  const index = {};
  const parts = [];
  let start = 0;
  for (const name of readdirSync(chunks).filter((file) => file.endsWith(".js"))) {
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(join(chunks, name))}\n})`;
    const [bytecode, text] = [compile(source, name), Buffer.from(source)];
    index[name] = [start, bytecode.length, text.length];
    parts.push(bytecode, text);
    start += bytecode.length + text.length;
  }
  const indexBytes = Buffer.from(JSON.stringify(index));
  const indexLength = Buffer.alloc(4);
  indexLength.writeUInt32BE(indexBytes.length);
  mkdirSync(join(chunks, "bytecode"), { recursive: true });
  const path = join(chunks, "bytecode", `${process.version}-${process.platform}-${process.arch}.bin`);
  writeFileSync(path, Buffer.concat([indexLength, indexBytes, ...parts]));
}

/**
 * @param {string} source
 * @param {string} filename
 */
function compile(source, filename) {
  // V8 would leave each function for its first call. It refuses bytecode that was saved under other flags.
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
