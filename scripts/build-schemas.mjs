// Writes schemas/*.schema.json from the TypeScript types, which are their one source.
// With --check, fails instead when a committed schema is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { createGenerator } from "ts-json-schema-generator";

const SCHEMAS = [
  { name: "options", type: "Options", path: "src/problem/options.ts", additionalProperties: false },
  { name: "problem", type: "ProblemFile", path: "src/problem/rules.ts", additionalProperties: false },
  { name: "result", type: "Result", path: "src/result/result.ts", additionalProperties: true },
  { name: "bounds", type: "Comparison", path: "src/node/compare/comparison.ts", additionalProperties: true },
];

for (const { name, ...source } of SCHEMAS) {
  const generator = createGenerator({
    ...source,
    skipTypeCheck: true,
    topRef: false,
    discriminatorType: "json-schema",
  });
  // Type arguments mean nothing to a reader of the schema, and need escaping in references.
  const text = `${JSON.stringify({ title: `eqcol ${name}`, ...generator.createSchema(source.type) }, null, 2)}\n`
    .replaceAll("<string>", "")
    .replaceAll("%3Cstring%3E", "");
  const file = `schemas/${name}.schema.json`;
  if (!process.argv.includes("--check")) writeFileSync(file, text);
  else if (readFileSync(file, "utf8") !== text) throw new Error(`${file} is out of date: run "npm run schemas"`);
}
