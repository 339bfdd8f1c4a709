// Bundles the `eqcol` command. Loading its modules one by one would take longer than solving a small problem.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { build } from "esbuild";
import { withLicences } from "./generated.mjs";

const FOLDER = "dist/src/cli";
/** Every run needs these packages. The others are loaded from where they are installed, when they are needed. */
const BUNDLED = /^(commander|seedrandom|fastest-levenshtein)\b/;
/** Large texts, which only dynamic imports reach. */
const LEFT_APART = /(node-worker|highs-binary|highs-glue)\.generated\.js$/;

const fromFolder = (path) => relative(FOLDER, path).replaceAll(sep, posix.sep);

const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

const plugin = {
  name: "command",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: LEFT_APART }, ({ path, resolveDir }) => ({
      path: fromFolder(join(resolveDir, path)),
      external: true,
    }));
    // Commander loads child_process, and with it all of Node's networking, for a feature that is not used here.
    onResolve({ filter: /^node:(child_)?process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "light" } : undefined,
    );
    onLoad({ filter: /./, namespace: "light" }, ({ path }) => ({
      contents: path === "node:process" ? "module.exports = process;" : "",
    }));
    onResolve({ filter: /^[@a-z]/ }, ({ path }) => (BUNDLED.test(path) ? undefined : { external: true }));
    // A module still finds the files that lie beside its unbundled self.
    onLoad({ filter: /[\\/]dist[\\/]src[\\/]node[\\/].*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("import.meta.url", `addressOf("${fromFolder(path)}")`),
    }));
  },
};

rmSync(FOLDER, { recursive: true, force: true });
const bundle = await build({
  entryPoints: ["./dist/src/node/cli/main.js"],
  bundle: true,
  platform: "node",
  format: "cjs",
  minifyWhitespace: true,
  legalComments: "none",
  write: false,
  metafile: true,
  plugins: [plugin],
});
const body = withLicences(bundle)
  .replace(/\bimport\(("node:[\w/]+")\)/g, "Promise.resolve(require($1))")
  .replace(/\bimport\("/g, 'importModule("')
  // ASCII needs no decoding.
  .replace(/\P{ASCII}/gu, (letter) => letter.split("").map(escaped).join(""));

mkdirSync(FOLDER, { recursive: true });
writeFileSync(`${FOLDER}/command.js`, `(function (require, importModule, addressOf) {"use strict";${body}})`);
writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
copyFileSync("src/node/cli/launcher.cjs", `${FOLDER}/main.js`);
chmodSync(`${FOLDER}/main.js`, 0o755);

// This leaves the compiled code for later starts.
execFileSync(process.execPath, [`${FOLDER}/main.js`, "solve", "examples/teams.csv"], { stdio: "ignore" });
