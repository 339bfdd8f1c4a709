// Has ajv compile each schema ahead of time. Doing so at start-up would take longer than solving a small graph.
import { readdirSync, readFileSync } from "node:fs";
import { constant, pathOf, refresh, writeModule } from "./generated.mjs";

const readJson = (path, reviver) => JSON.parse(readFileSync(path, "utf8"), reviver);

/** An alternative of a union is to fail on its kind first, or it would ask another kind for its own fields. */
function kindFirst(_, schema) {
  const kind = schema?.properties?.kind;
  if (kind?.const === undefined) return schema;
  return { allOf: [{ type: "object", required: ["kind"], properties: { kind } }, schema] };
}

/** A function that sets the validator up, so that one which is never used costs nothing. */
async function validatorSource(file) {
  const { Ajv } = await import("ajv");
  const { default: standaloneCode } = await import("ajv/dist/standalone/index.js");
  const ajv = new Ajv({ allowUnionTypes: true, code: { source: true } });
  const code = standaloneCode(ajv, ajv.compile(readJson(`schemas/${file}`, kindFirst)));
  if (code.includes("require(")) throw new Error(`schemas/${file} has a keyword that needs ajv at run time`);
  return `${file.replace(".schema.json", "")}() { const module = {}; ${code} return module.exports; }`;
}

const files = readdirSync("schemas");
const inputs = [
  "scripts/build-validators.mjs",
  "node_modules/ajv/package.json",
  ...files.map((file) => `schemas/${file}`),
];
await refresh(pathOf("validators"), inputs, async () => {
  const validators = (await Promise.all(files.map(validatorSource))).join(",\n");
  return `// @ts-nocheck\nexport const VALIDATORS: Record<string, () => unknown> = {\n${validators}\n};\n`;
});

const { name, version } = readJson("package.json");
writeModule(
  "package",
  constant("SOLVER", "{ name: string; version: string }", { name, version }) +
    constant("OPTIONS_SCHEMA", "object", readJson("schemas/options.schema.json")),
);
