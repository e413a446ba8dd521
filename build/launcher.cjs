#!/usr/bin/env node
// The command's first file, both as out/cli/isard.js and inside the single executable, where the chunks are assets.
// It runs each chunk from the bytecode that the build saved: compiling them was most of a short command's own time.
const { openSync, readFileSync, readSync } = require("node:fs");
const { dirname, sep } = require("node:path");
const sea = require("node:sea");
const { Script } = require("node:vm");

const folder = sea.isSea() ? dirname(process.execPath) : __dirname;
// Bytecode fits one build of Node. scripts/bytecode.mjs writes this file, and wraps a chunk in the same words.
const PACK = `bytecode/${process.version}-${process.platform}-${process.arch}.bin`;
const loaded = new Map();
const pack = openPack();

function openPack() {
  try {
    const slice = sea.isSea() ? assetSlices(sea.getRawAsset(`cli/${PACK}`)) : fileSlices(`${folder}${sep}${PACK}`);
    const indexEnd = 4 + slice(0, 4).readUInt32BE();
    return { slice, indexEnd, index: JSON.parse(slice(4, indexEnd - 4)) };
  } catch {
    return undefined;
  }
}

function assetSlices(asset) {
  return (start, length) => Buffer.from(asset, start, length);
}

function fileSlices(path) {
  const file = openSync(path);
  return (start, length) => {
    const bytes = Buffer.allocUnsafeSlow(length);
    if (readSync(file, bytes, 0, length, start) < length) throw new RangeError(`${path} is cut short`);
    return bytes;
  };
}

function codeOf(name) {
  try {
    const [start, bytecodeLength, sourceLength] = pack.index[name];
    const bytes = pack.slice(pack.indexEnd + start, bytecodeLength + sourceLength);
    return { source: bytes.toString("utf8", bytecodeLength), cachedData: bytes.subarray(0, bytecodeLength) };
  } catch {
    const text = sea.isSea() ? sea.getAsset(`cli/${name}`, "utf8") : readFileSync(`${folder}${sep}${name}`, "utf8");
    return { source: `(function (exports, require, module, __filename, __dirname) {${text}\n})` };
  }
}

function load(specifier) {
  if (specifier.startsWith("./") && specifier.endsWith(".js")) return loadChunk(specifier.slice(2));
  if (specifier.startsWith("node:") || require("node:module").isBuiltin(specifier)) return require(specifier);
  // ws and ssh2 try their optional add-ons, and Node 20's executable would print a warning as well as throw.
  throw new Error(`Cannot find module '${specifier}'`);
}

function loadChunk(name) {
  if (loaded.has(name)) return loaded.get(name).exports;
  const path = `${folder}${sep}${name}`;
  const { source, cachedData } = codeOf(name);
  const run = new Script(source, { filename: name, cachedData }).runInThisContext();
  const chunk = { exports: {} };
  loaded.set(name, chunk);
  run(chunk.exports, load, chunk, path, folder);
  return chunk.exports;
}

loadChunk("entry.js");
