#!/usr/bin/env node
// Starts the bundled command from V8's compiled code, which the first solve under each version of Node leaves here.
const { existsSync, readFileSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

const filename = join(__dirname, "command.js");
const cacheFile = join(__dirname, `${process.version}-${process.platform}-${process.arch}.cache`);
const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });

function saveCache() {
  const draft = `${cacheFile}.${process.pid}`;
  try {
    writeFileSync(draft, script.createCachedData(), { flush: true });
    renameSync(draft, cacheFile);
  } catch {
    // Where the folder is read-only, every start compiles afresh.
    if (existsSync(draft)) rmSync(draft);
  }
}

if (!cachedData && process.argv[2] === "solve") process.on("exit", (code) => code === 0 && saveCache());

const importModule = (name) => import(name);
const addressOf = (path) => pathToFileURL(join(__dirname, path)).href;
script.runInThisContext()(require, importModule, addressOf);
