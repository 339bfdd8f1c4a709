import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

function* namesInHelp(run, path) {
  const help = run(...path, "--help");
  const subject = ["eqcol", ...path].join(" ");
  for (const [, short, long, value, text] of help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?(.*(?:\n {3,}.*)*)/gm)) {
    yield [subject, `${long}${value ? "=" : ""}`];
    if (short) yield [subject, `${short},${long}`];
    const choices = /\(choices:([^)]*)/.exec(text)?.[1] ?? "";
    for (const [, choice] of choices.matchAll(/"(.*?)"/g)) yield [`${subject} ${long}`, choice];
  }
  const commands = /^Commands:\n((?:.+\n)*)/m.exec(help)?.[1] ?? "";
  for (const [, command] of commands.matchAll(/^ {2}(?!help)(\w+)/gm)) {
    yield [subject, command];
    yield* namesInHelp(run, [...path, command]);
  }
}

function* namesOfStages(run) {
  const text = run("stages");
  for (const [, stage] of text.matchAll(/^(\S+) \(/gm)) yield ["stages", stage];
  for (const [, name, values] of text.matchAll(/--param (\S+)=(\S+)/g)) {
    for (const value of values.split("|")) yield [`--param ${name}`, value];
  }
}

/** Fields go by their paths, since the names of definitions are private. Evidence nests, and so goes by its kind. */
function* namesInSchema(root, file) {
  const whole = JSON.parse(readFileSync(join(root, "schemas", file), "utf8"));
  const kinds = new Set();
  function* visit(schema, path) {
    if (schema.$ref) return yield* visit(whole.definitions[decodeURIComponent(schema.$ref).split("/").at(-1)], path);
    const kind = path.endsWith(".evidence") && schema.properties?.kind.const;
    if (kinds.has(kind)) return;
    if (kind) kinds.add(kind);
    for (const value of schema.enum ?? []) yield [`${path} values`, value];
    for (const option of schema.anyOf ?? []) yield* visit(option, path);
    for (const inner of [schema.items, schema.additionalProperties].flat()) if (inner) yield* visit(inner, path);
    const subject = kind ? `evidence ${kind}` : path;
    for (const [name, field] of Object.entries(schema.properties ?? {})) {
      yield [subject, name];
      yield* visit(field, `${subject}.${name}`);
    }
  }
  yield* visit(whole, file.split(".")[0]);
}

function* namesOfPackage(root) {
  const require = createRequire(join(root, "package.json"));
  const { bin, exports } = require("eqcol/package.json");
  yield ["bin", bin.eqcol];
  const declarations = readFileSync(join(root, exports["."].types), "utf8");
  for (const [, list] of declarations.matchAll(/^export (?:type )?\{(.*?)\}/gms)) {
    for (const [name] of list.matchAll(/\b(?!type\b)\w+/g)) yield ["exports", name];
  }
  for (const file of readdirSync(join(root, "schemas"))) {
    require.resolve(`eqcol/schemas/${file}`);
    yield ["schemas", file];
    yield* namesInSchema(root, file);
  }
}

/** The outputs for programs that have no schema. */
function* namesInOutputs(run, folder) {
  const stored = (name) => join(folder, name);
  const commands = [
    ["info", "clique.col"],
    ["verify", "1.0.0/balance.json", "1.0.0/balance.result.json"],
    ["verify", "1.1.0/balance.json", "1.1.0/balance.result.json"],
    ["verify", "1.1.0/clash.json", "1.1.0/clash.result.json"],
  ];
  for (const [command, ...files] of commands) {
    const json = run(command, ...files.map(stored), "--json");
    for (const field of Object.keys(JSON.parse(json))) yield [`${command} --json`, field];
  }
  run("bench", "-o", stored("experiment"));
  for (const file of ["summary.csv", "runs.csv"]) {
    const [header] = readFileSync(stored(`experiment/${file}`), "utf8")
      .trim()
      .split(/\r?\n/);
    for (const column of header.split(",")) yield [file, column.replaceAll(" ", "_")];
  }
}

/** All that a user of the built package in `root` can rely on, as "subject: name". `folder` is a copy of the fixtures. */
export function publicNames(root, folder) {
  const run = (...args) =>
    spawnSync(process.execPath, [join(root, "dist/src/cli/main.js"), ...args], { encoding: "utf8" }).stdout;
  const all = [...namesInHelp(run, []), ...namesOfStages(run), ...namesOfPackage(root), ...namesInOutputs(run, folder)];
  return new Set(all.map(([subject, name]) => `${subject}: ${name}`));
}
