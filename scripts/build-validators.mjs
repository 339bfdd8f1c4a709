// Has ajv compile each schema ahead of time. Doing so at start-up would take longer than solving a small graph.
import { readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import { constant, writeModule } from "./generated.mjs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** A function that sets the validator up, so that one which is never used costs nothing. */
function validatorSource(file) {
  const ajv = new Ajv({ allowUnionTypes: true, code: { source: true } });
  const code = standaloneCode(ajv, ajv.compile(readJson(`schemas/${file}`)));
  if (code.includes("require(")) throw new Error(`schemas/${file} has a keyword that needs ajv at run time`);
  return `${file.replace(".schema.json", "")}() { const module = {}; ${code} return module.exports; }`;
}

const validators = readdirSync("schemas").map(validatorSource).join(",\n");
writeModule(
  "validators",
  `// @ts-nocheck\nexport const VALIDATORS: Record<string, () => unknown> = {\n${validators}\n};\n`,
);

const { name, version } = readJson("package.json");
writeModule(
  "package",
  constant("SOLVER", "{ name: string; version: string }", { name, version }) +
    constant("OPTIONS_SCHEMA", "object", readJson("schemas/options.schema.json")),
);
