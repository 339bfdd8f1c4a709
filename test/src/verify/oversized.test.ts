import { expect, test } from "vitest";
import { STEP } from "../../../core/certificates/clauses.js";
import { pack } from "../../../core/certificates/packing.js";
import { GraphBuilder } from "../../../core/graph-builder.js";
import { checkTree } from "../../../src/verify/branch-tree.js";
import { checkClauses } from "../../../src/verify/clauses/check.js";
import { checkColoringTree } from "../../../src/verify/coloring-tree.js";
import { checkSolvedJoin } from "../../../src/verify/joins.js";
import { findMixture } from "../../../src/verify/mixtures.js";
import { checkTwins } from "../../../src/verify/twins.js";
import { claimOf } from "../../support/run-stage.js";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const repeated = (integers, count) => pack(Array(count).fill(integers).flat());

/** About a graph without edges. Time is up once the checker has looked at the clock so often. */
function claimFor(n, k, looks = Infinity) {
  return { ...claimOf(new GraphBuilder().build(n), { from: k, to: k }), isOutOfTime: () => looks-- <= 0 };
}

test("steps that add no constraint count against the memory of a clause certificate", () => {
  const evidence = { scope: "conflicts", colors: 2 ** 12, vertices: [0], steps: repeated([STEP.clique, 0], 6000) };
  expect(() => checkClauses(claimFor(2, 1), evidence)).toThrow("exceed 512 MiB");
});

test("a tree is too deep also where it descends by second cases", () => {
  let nodes = 0;
  const steps = { nextWithin: () => ++nodes % 2 };
  const cases = { choices: 1, branch: () => () => {}, isDeadEnd: () => true };
  expect(checkTree(claimFor(2, 1, 2 ** 22), steps, cases).reason).toBe("its tree is too deep");
});

test("a mixture of thousands of vertices is found", () => {
  expect(findMixture(claimFor(6000, 1), range(6000), [], [[6000, 0]])).toEqual([6000, 0]);
});

test("the clock is watched within a leaf of twins", () => {
  const steps = pack([0, 100, 0, 0, 0, 0, 0, ...Array(2 * 99).fill(0)]);
  const evidence = { vertices: [range(4)], types: [[0]], steps };
  expect([Infinity, 50].map((looks) => checkTwins(claimFor(4, 2, looks), evidence).outcome)).toEqual([
    "false",
    "out-of-time",
  ]);
});

test("the clock is watched among the counts of a part of a join", () => {
  const evidence = { vertices: [range(200)], cliques: [[]], refutations: [] };
  expect([Infinity, 250].map((looks) => checkSolvedJoin(claimFor(200, 150, looks), evidence).outcome)).toEqual([
    "false",
    "out-of-time",
  ]);
});

test("the clock is watched at each step of a colouring tree with large cases", () => {
  const evidence = { vertices: range(600), steps: pack([1, 302, 0]) };
  expect([Infinity, 2].map((looks) => checkColoringTree(claimFor(600, 300, looks), evidence).outcome)).toEqual([
    "false",
    "out-of-time",
  ]);
});
