#!/usr/bin/env node
// The command's first file, both as out/cli/isard.js and inside the single executable, where the chunks are assets.
// It runs each chunk from the bytecode that the build saved: compiling them was most of a short command's own time.
const { readFileSync } = require("node:fs");
const { dirname, sep } = require("node:path");
const sea = require("node:sea");
const { Script } = require("node:vm");

const folder = sea.isSea() ? dirname(process.execPath) : __dirname;
// Bytecode fits one build of Node. scripts/bytecode.mjs writes this folder, and wraps a chunk in the same words.
const BYTECODE = `bytecode/${process.version}-${process.platform}-${process.arch}`;
const loaded = new Map();

function read(name) {
  return sea.isSea() ? Buffer.from(sea.getRawAsset(`cli/${name}`)) : readFileSync(`${folder}${sep}${name}`);
}

function bytecodeOf(name) {
  try {
    return read(`${BYTECODE}/${name}.bin`);
  } catch {
    return undefined;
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
  const source = `(function (exports, require, module, __filename, __dirname) {${read(name)}\n})`;
  const run = new Script(source, { filename: name, cachedData: bytecodeOf(name) }).runInThisContext();
  const chunk = { exports: {} };
  loaded.set(name, chunk);
  run(chunk.exports, load, chunk, path, folder);
  return chunk.exports;
}

loadChunk("entry.js");
