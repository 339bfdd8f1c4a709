// Each file in public-names/ lists what one release added. A line is a subject, a colon and its names.
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, workspace } from "../../support/command.js";
import { publicNames } from "./public-names.js";

const HERE = join(ROOT, "test/src/stored");
const { folder, run } = workspace();
cpSync(join(HERE, "fixtures"), folder, { recursive: true });

function namesIn(file) {
  const lines = readFileSync(join(HERE, "public-names", file), "utf8").matchAll(/^(.+): (.+)$/gm);
  return [...lines].flatMap(([, subject, names]) => names.split(" ").map((name) => `${subject}: ${name}`));
}

test("no public name is lost, and each new one is listed", () => {
  const listed = new Set(readdirSync(join(HERE, "public-names")).flatMap(namesIn));
  const present = publicNames(ROOT, folder);
  expect({
    lost: [...listed].filter((name) => !present.has(name)),
    unlisted: [...present].filter((name) => !listed.has(name)),
  }).toEqual({ lost: [], unlisted: [] });
});

test("a program for the first release still compiles", () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node";
  const args = [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags.split(" "), join(HERE, "released-client.mts")];
  expect(spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});

test("the command, its results and the lock file have the package's version", () => {
  const read = (file) => JSON.parse(readFileSync(join(ROOT, file), "utf8"));
  const { version } = read("package.json");
  expect(run(["--version"]).stdout).toBe(`${version}\n`);
  expect(JSON.parse(run(["solve", "clique.col", "--json"]).stdout).solver.version).toBe(version);
  expect(read("package-lock.json").version).toBe(version);
});
