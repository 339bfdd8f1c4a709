import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const pathOf = (name) => `generated/${name}.generated.ts`;

export function writeModule(name, source) {
  const file = pathOf(name);
  mkdirSync("generated", { recursive: true });
  if (!existsSync(file) || readFileSync(file, "utf8") !== source) writeFileSync(file, source);
}

/** The type keeps the value out of the declaration file. */
export const constant = (name, type, value) => `export const ${name}: ${type} = ${JSON.stringify(value)};\n`;

/** An installed package's licence, as a comment that bundlers keep. */
export function licenceOf(name) {
  const folder = join("node_modules", name);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const { license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const text = file ? readFileSync(join(folder, file), "utf8") : `${license} licence, by ${author?.name ?? author}`;
  return `/*! ${name}\n${text.replaceAll("*/", "* /").replaceAll("\r", "").trim()}\n*/\n`;
}

/** The script that esbuild made, followed by the licences of the packages in it. */
export function withLicences({ outputFiles, metafile }) {
  const [{ inputs }] = Object.values(metafile.outputs);
  const packages = Object.keys(inputs).flatMap((path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  return outputFiles[0].text + [...new Set(packages)].map(licenceOf).join("");
}
