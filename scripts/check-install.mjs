// Installs the package from a tarball and from a git URL into empty folders, and uses it there as a stranger would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { checkClients } from "./check-clients.mjs";

const PROGRAM = `
import { InputError, readGraph, type Result, solve, verify } from "eqcol";
import options from "eqcol/schemas/options.schema.json" with { type: "json" };
import schema from "eqcol/schemas/result.schema.json" with { type: "json" };

const graph = await readGraph("dense.col");
const result: Result = await solve(graph, { timeLimit: 1, onProgress: ({ lowerBound }) => lowerBound.toFixed() });
const missing = await readGraph("missing.col").catch((error: unknown) => error instanceof InputError);
console.log(verify(graph, result).valid, missing, schema.title, options.title);
`;

const scratch = mkdtempSync(join(tmpdir(), "eqcol-install-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

function checkInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", source);
  const installed = readdirSync(join(folder, "node_modules/eqcol")).filter((entry) => entry !== "node_modules");
  assert.deepEqual(installed.sort(), ["LICENSE", "README.md", "dist", "package.json", "schemas"]);
  assert.ok(!existsSync(join(folder, "node_modules/bullmq")), "BullMQ must stay optional");

  const eqcol = (...args) => run(folder, join(folder, "node_modules/.bin/eqcol"), ...args);
  eqcol("generate", "random", "70", "0.7", "-o", "dense.col");
  const stages = ["--stages", "greedy,weighted-tabu,stable-set-lp", "--threads", "2", "--work-limit", "4e6"];
  const result = JSON.parse(eqcol("solve", "dense.col", ...stages, "--json", "-o", "result.json", "-o", "page.html"));
  assert.deepEqual(result.warnings, []);
  for (const stage of result.stages) assert.ok(stage.improvements > 0, `${stage.name} must improve a bound`);
  assert.match(eqcol("verify", "dense.col", "result.json"), /^Passed/);

  writeFileSync(join(folder, "program.ts"), PROGRAM);
  run(folder, resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "program.ts");
  assert.equal(run(folder, process.execPath, "program.js"), "true true eqcol result eqcol options\n");
  console.log(`The install from ${name} works.`);
  return folder;
}

try {
  run(".", "npm", "pack", "--pack-destination", scratch);
  await checkClients(checkInstall("tarball", join(scratch, readdirSync(scratch)[0])));
  const commit = run(".", "git", "rev-parse", "HEAD").trim();
  checkInstall("git", `git+${pathToFileURL(resolve("."))}#${commit}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
