import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const pathOf = (name) => `generated/${name}.generated.ts`;

export function writeModule(name, source) {
  const file = pathOf(name);
  mkdirSync("generated", { recursive: true });
  if (!existsSync(file) || readFileSync(file, "utf8") !== source) writeFileSync(file, source);
}

/** Writes a slow module only if the content of one of the files that it is made from has changed. */
export async function refresh(file, inputs, makeSource) {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(readFileSync(input));
  const stamp = `// Generated from ${hash.digest("hex")}\n`;
  if (existsSync(file) && readFileSync(file, "utf8").startsWith(stamp)) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, stamp + (await makeSource()));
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
