import { expect, test } from "vitest";
import { loadHighs } from "../../bounds/lp/highs.js";
import { branchAndPrice } from "../../exact/branch-and-price/stage.js";
import { taskOf } from "../../exact/exact-cover/set-paths.js";
import { exactCover } from "../../exact/exact-cover/stage.js";
import { evidenceOf } from "../../exact/exact-cover/tree-record.js";
import { checkStableSetTree } from "../../src/verify/stable-set-tree.js";
import { isEquitableColoring } from "../support/brute-force.js";
import { completeMultipartite, randomGraph, star } from "../support/graphs.js";
import { decideInParts } from "../support/in-parts.js";
import { claimOf, finish, runStage } from "../support/run-stage.js";

const lp = await loadHighs();

/** Decides a count whole and in parts, and has the checker follow the joined pieces. Tells what was split, if anything. */
function compare(stage, graph, colors, parameters) {
  const { known } = runStage(exactCover, graph, { colors });
  const options = { parameters, lp, certify: true, mishaps: 0.2 };
  const { coloring, piece, answers } = decideInParts(stage, graph, colors, options);
  const found = coloring !== undefined && coloring.colorCount === colors && isEquitableColoring(graph, coloring);
  expect([known.isSettled, found]).toEqual([true, known.answer !== undefined]);
  if (!found) {
    const tree = finish(evidenceOf({ graph, certify: true }, piece, ""));
    expect(checkStableSetTree(claimOf(graph, { from: colors, to: colors }), tree)).toEqual({ outcome: "proved" });
  }
  return answers.some(({ branches }) => branches.length > 0) ? (found ? "colorable" : "refuted") : "whole";
}

test("exact cover in parts agrees with the whole, and its pieces join into a certificate", () => {
  const tally = { colorable: 0, refuted: 0, whole: 0 };
  for (let seed = 0; seed < 10; seed++) {
    const graph = randomGraph(64 + seed, 0.65, seed);
    const optimum = runStage(exactCover, graph).known.lowerBound;
    for (const colors of [optimum - 1, optimum]) tally[compare(exactCover, graph, colors)]++;
  }
  const graph = randomGraph(30, 0.5, 1);
  for (let colors = 1; colors <= graph.vertexCount; colors++) compare(exactCover, graph, colors);
  expect(Math.min(tally.colorable, tally.refuted)).toBeGreaterThanOrEqual(2);
});

test("so does branch and price", () => {
  const parameters = { maxSets: 0, maxSurvivors: 0 };
  const graph = completeMultipartite(5, 5);
  const outcomes = Array.from({ length: graph.vertexCount }, (_, i) =>
    compare(branchAndPrice, graph, i + 1, parameters),
  );
  expect(outcomes).toContain("refuted");
});

test.each([
  ["a conflict", [2, 0, 1]],
  ["a vertex twice", [2, 1, 1]],
  ["a vertex of another graph", [-2, 1, 9]],
  ["a wrong size", [1, 1]],
  ["half a set", [2, 1]],
  ["classes that meet", [2, 1, 2, 2, 2, 3]],
  ["too many large classes", [3, 1, 2, 3]],
])("a path with %s is refused", (_name, path) => {
  expect(() => taskOf(star(3), 2, path)).toThrow("the part has");
});
