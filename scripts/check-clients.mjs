// Builds test/clients against an installed package, with each bundler's defaults, and runs what comes out.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { launchChromium } from "../test/support/chromium.mjs";

const EXPECTED = JSON.stringify({ valid: true, warnings: [], idleStages: [], edges: [1, 1], refuses: true });
const BROWSER_PATIENCE = 300_000;

function check(name, output) {
  assert.equal(output.trim(), EXPECTED, name);
  console.log(`The client ${name} works.`);
}

/** What the page prints first. */
async function visit(browser, server) {
  const page = await browser.newPage();
  try {
    const crash = new Promise((_, reject) => page.on("pageerror", reject));
    const isOwn = (message) => !message.text().startsWith("[vite]");
    const printed = page.waitForEvent("console", { predicate: isOwn, timeout: BROWSER_PATIENCE });
    const [message] = await Promise.race([Promise.all([printed, page.goto(server.resolvedUrls.local[0])]), crash]);
    return message.text();
  } finally {
    await page.close();
    await server.close();
  }
}

/** The folder has the package in node_modules, and a graph in dense.col. */
export async function checkClients(root) {
  const path = (name) => join(root, name);
  const node = (...args) => execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  cpSync("test/clients", root, { recursive: true });
  writeFileSync(path("dense.js"), `export default ${JSON.stringify(readFileSync(path("dense.col"), "utf8"))};\n`);

  check("in CommonJS", node("common.cjs"));
  const oldNode = process.features.require_module ? ["--no-experimental-require-module"] : [];
  check("in CommonJS that cannot require ES modules", node(...oldNode, "common.cjs"));

  const bundle = (entry, outfile, options) =>
    esbuild.build({ absWorkingDir: root, entryPoints: [entry], outfile, bundle: true, ...options });
  await bundle("module.js", "esbuild/node.cjs", { platform: "node" });
  await bundle("module.js", "esbuild/node.mjs", { platform: "node", format: "esm" });
  await bundle("common.cjs", "esbuild/common.cjs", { platform: "node" });
  await bundle("module.js", "esbuild/module.js");
  cpSync(path("index.html"), path("esbuild/index.html"));
  const quiet = { root, logLevel: "error" };
  await vite.build({ ...quiet, build: { outDir: "vite-web" } });
  await vite.build({ ...quiet, build: { outDir: "vite-node", ssr: "module.js" }, ssr: { noExternal: true } });

  // A bundle must need nothing beside it.
  renameSync(path("node_modules"), path("hidden"));
  for (const file of ["esbuild/node.cjs", "esbuild/node.mjs", "esbuild/common.cjs", "vite-node/module.js"]) {
    check(file, node(file));
  }
  renameSync(path("hidden"), path("node_modules"));

  const browser = await launchChromium();
  const address = { host: "127.0.0.1", port: 0 };
  try {
    for (const outDir of ["esbuild", "vite-web"]) {
      const server = await vite.preview({ ...quiet, build: { outDir }, preview: address });
      check(`${outDir}/index.html`, await visit(browser, server));
    }
  } finally {
    await browser.close();
  }
}
