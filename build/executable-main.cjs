// The single executable's entry. Its `require` knows only Node's own modules, so this one adds the chunks of out/cli,
// which are embedded as assets: a command still loads no code but its own.
const { isBuiltin } = require("node:module");
const { dirname, posix } = require("node:path");
const { getAsset } = require("node:sea");
const { compileFunction } = require("node:vm");

const loaded = new Map();

function load(specifier) {
  if (isBuiltin(specifier)) return require(specifier);
  // ws and ssh2 try their optional add-ons, and Node 20 would print a warning as well as throw.
  if (!specifier.startsWith(".")) throw new Error(`Cannot find module '${specifier}'`);
  const name = posix.join("cli", specifier);
  if (loaded.has(name)) return loaded.get(name).exports;
  const source = getAsset(name, "utf8").replace(/^#!.*/, "");
  const run = compileFunction(source, ["exports", "require", "module", "__filename", "__dirname"], { filename: name });
  const chunk = { exports: {} };
  loaded.set(name, chunk);
  run(chunk.exports, load, chunk, process.execPath, dirname(process.execPath));
  return chunk.exports;
}

load("./isard.js");
