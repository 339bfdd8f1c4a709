// Each folder of fixtures was written by the release that it is named for, and must never be regenerated.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { readGraph, verify } from "../../../dist/src/index.js";
import { problemFile } from "../../../src/web/page/model/problem-file.js";
import { isSound } from "../../../src/web/page/model/review.js";
import { Session } from "../../../src/web/page/model/session.js";
import { restoredWork } from "../../../src/web/page/model/stored-work.js";
import { ROOT, workspace } from "../../support/command.js";

const { folder, path, run } = workspace();
cpSync(join(ROOT, "test/src/stored/fixtures"), folder, { recursive: true });

const read = (name) => readFileSync(path(name), "utf8");
const files = readdirSync(folder, { recursive: true });
const results = files.filter((name) => name.endsWith(".result.json"));
const verifyStored = async (name, result) =>
  verify(await readGraph(path(join(dirname(name), result.graph.name))), result);

/** Release 1.0.0 had no certificates under rules, and `uncertified` was made by a stage that keeps no record. */
const ON_TRUST = ["wishes", "balance", "clash", "pupils", "next-round", "uncertified"];

test.each(results)("%s verifies", async (name) => {
  const result = JSON.parse(read(name));
  const { faults, checkedInFull } = await verifyStored(name, result);
  expect(faults).toEqual([]);
  expect(checkedInFull).toBe(!ON_TRUST.includes(basename(name, ".result.json")) || result.certified === true);
});

test("every kind of evidence has a fixture", () => {
  const { definitions } = JSON.parse(readFileSync(join(ROOT, "schemas/result.schema.json"), "utf8"));
  const kindsOf = ({ $ref, anyOf, properties }) =>
    $ref ? kindsOf(definitions[$ref.split("/").at(-1)]) : (anyOf?.flatMap(kindsOf) ?? [properties.kind.const]);
  const stored = new Set();
  for (const name of files.filter((file) => file.endsWith(".json"))) {
    JSON.parse(read(name), (key, value) => (key === "evidence" && stored.add(value.kind), value));
  }
  expect(stored).toEqual(new Set(kindsOf(definitions.Evidence)));
});

const CLASSES = "1.0.0/pupils.csv --groups Oak,Elm,Ash --spread Gender --even-means Reading".split(" ");

test.each(["pupils.result.json", "groups.csv", "groups.xlsx"])("%s still works as a hint under rules", (name) => {
  const { classes, cost } = JSON.parse(read("1.0.0/pupils.result.json"));
  const { stdout } = run(["solve", ...CLASSES, "--hint", `1.0.0/${name}`, "--stages", "clique", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({ classes, cost });
});

test("a stored result with rules fits the same flags, and makes a page", () => {
  expect(run(["report", ...CLASSES, "1.0.0/pupils.result.json"]).stdout).toContain("Optimal: 3 groups of 6");
});

test("an experiment with rules carries on from the runs of an earlier release", () => {
  const { stderr, stdout } = run([
    "bench",
    ...CLASSES,
    "-o",
    "1.0.0/experiment",
    "--work-limit",
    50_000,
    "--seeds",
    "1-2",
  ]);
  expect(stderr).toMatch(/^1 run to do, of 2\n/);
  expect(stdout).toMatch(/^default +2 /m);
});

test("a stored experiment is complete, and keeps its warnings", () => {
  const flags = "-o 1.1.0/experiment --work-limit 50000 --certify --stages greedy,clique,weighted-tabu".split(" ");
  expect(run(["bench", "1.1.0/queen-6.col", ...flags]).stderr).toMatch(/^0 runs to do, of 1\n.*1 run has warnings/);
  expect(read("1.1.0/experiment/summary.md")).toContain("weighted-tabu failed");
});

test("the work that the page kept comes back, and is the problem that it saved", async () => {
  const session = new Session(undefined, restoredWork(read("1.1.0/page-work.json")));
  await session.settled();
  const { problem, review } = session.derived;
  expect(isSound(review)).toBe(true);
  expect(verify(problemFile(problem), JSON.parse(read("1.1.0/page-problem.result.json"))).faults).toEqual([]);
});
