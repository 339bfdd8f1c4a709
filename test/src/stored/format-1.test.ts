// The fixtures were written by release 1.0.0. They stand for users' files, and must never be regenerated.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { schemaFault } from "../../../src/base/schemas.js";
import { ROOT, workspace } from "../../support/command.js";

const { folder, path, run } = workspace();
cpSync(join(ROOT, "test/src/stored/fixtures"), folder, { recursive: true });

const KINDS = [
  "clique",
  "clique-partition",
  "hall",
  "lp-multipliers",
  "mycielski",
  "search",
  "vertex-weights",
  "max-size",
];

test.each(KINDS)("a stored result with %s evidence verifies", (kind) => {
  const { status, stdout } = run(["verify", `${kind}.col`, `${kind}.json`, "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).steps.map((step) => step.kind)).toContain(kind);
});

test("a stored result works as a hint and as a page", () => {
  const { upperBound } = JSON.parse(readFileSync(path("search.json"), "utf8"));
  expect(
    JSON.parse(run(["solve", "search.col", "--hint", "search.json", "--stages", "clique", "--json"]).stdout),
  ).toMatchObject({ upperBound });
  expect(run(["report", "search.col", "search.json"]).stdout).toContain("Optimal");
});

test("a stored experiment is complete, and can be summarised", () => {
  const { stderr, stdout } = run([
    "bench",
    "clique.col",
    "-o",
    "experiment",
    "--setting",
    "quick=-t 5 --stages greedy,clique",
  ]);
  expect(stderr).toBe("0 runs to do, of 1\n");
  expect(stdout).toMatch(/quick +1 +1 /);
});

test("the published records fit the schema", () => {
  const names = readdirSync(join(ROOT, "bench/records"));
  expect(names.length).toBeGreaterThan(0);
  const faultOf = (name) => schemaFault("result", JSON.parse(readFileSync(join(ROOT, "bench/records", name), "utf8")));
  expect(names.filter(faultOf)).toEqual([]);
});
