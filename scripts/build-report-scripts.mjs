// Embeds the scripts of the HTML reports, each with the hash by which a report's security policy allows it.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { constant, licenceOf, writeModule } from "./generated.mjs";

/** The modules in src/report/browser, each with the libraries that it expects as globals, in loading order. */
const LIBRARIES = {
  plots: ["chart.js"],
  groups: [],
  drawing: ["d3-dispatch", "d3-quadtree", "d3-timer", "d3-force"],
};

function script(type, text) {
  // A browser hashes a script after turning its line ends into "\n".
  const source = text.replace(/\r\n?/g, "\n");
  return { type, source, hash: `sha256-${createHash("sha256").update(source).digest("base64")}` };
}

function library(name) {
  const file = name === "chart.js" ? "chart.umd.min.js" : `${name}.min.js`;
  const build = readFileSync(`node_modules/${name}/dist/${file}`, "utf8");
  return script("text/javascript", licenceOf(name) + build.replace(/^\/\/# sourceMappingURL=.*$/m, ""));
}

const own = (name) =>
  script("module", transformSync(readFileSync(`src/report/browser/${name}.ts`, "utf8"), { loader: "ts" }).code);

const names = Object.keys(LIBRARIES);
const scripts = Object.fromEntries(names.map((name) => [name, [...LIBRARIES[name].map(library), own(name)]]));
const type = `Record<"${names.join('" | "')}", { type: string; source: string; hash: string }[]>`;
writeModule("report-scripts", constant("SCRIPTS", type, scripts));
