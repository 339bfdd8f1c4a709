import { expect, test } from "vitest";
import { pack } from "../../../core/certificates/packing.js";
import { Random } from "../../../core/random.js";
import { eqdsatur } from "../../../exact/eqdsatur/stage.js";
import { checkColoringTree } from "../../../src/verify/coloring-tree.js";
import { fewestColors, isColorable } from "../../support/brute-force.js";
import { completeMultipartite, randomGraph, smallGraph } from "../../support/graphs.js";
import { claimOf, runStage } from "../../support/run-stage.js";
import { checkTree, mirrored, stepsOf, tallyForgeries } from "../../support/trees.js";

const check = (graph, k, tree) => checkTree(checkColoringTree, graph, k, tree);
const treesOf = ({ refutations }) => refutations.filter(({ evidence }) => evidence.kind !== "clique");

test("EqDSatur certifies what brute force finds, and its trees hold for no false claim", () => {
  const random = new Random("forgeries");
  const tally = { accepted: 0, falseClaims: 0 };
  for (let seed = 0; seed < 200; seed++) {
    const graph = smallGraph(seed);
    const run = runStage(eqdsatur, graph, { certify: true });
    expect(run.known.lowerBound).toBe(fewestColors(graph));
    for (const { to, evidence } of treesOf(run)) {
      expect(check(...mirrored(graph, to, evidence))).toEqual({ outcome: "proved" });
      tallyForgeries(check, graph, to, evidence, random, tally);
    }
  }
  expect(Math.min(tally.accepted, tally.falseClaims)).toBeGreaterThan(100);
});

test("a plain enumeration is accepted exactly if its claim is true", () => {
  const tally = { proved: 0, false: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const graph = smallGraph(seed, 7);
    const n = graph.vertexCount;
    for (let k = 1; k <= Math.min(n, 4); k++) {
      const below = (v, opened) => {
        const colors = Array.from({ length: v < n ? Math.min(opened + 1, k) : 0 }, (_, color) => color);
        return [...colors.flatMap((color) => [1 + v * k + color, ...below(v + 1, Math.max(opened, color + 1))]), 0];
      };
      const { outcome } = check(graph, k, { vertices: [...Array(n).keys()], steps: pack(below(0, 0)) });
      expect(outcome).toBe(isColorable(graph, k) ? "false" : "proved");
      tally[outcome]++;
    }
  }
  expect(Math.min(tally.proved, tally.false)).toBeGreaterThan(100);
});

test("accepts long trees on graphs of several words", () => {
  let longest = 0;
  for (let seed = 0; seed < 24; seed++) {
    const graph = randomGraph(44 + seed, [0.9, 0.5, 0.3, 0.2][Math.floor(seed / 6)], seed);
    for (const { to, evidence } of treesOf(runStage(eqdsatur, graph, { certify: true, work: 20_000 }))) {
      expect(check(graph, to, evidence)).toEqual({ outcome: "proved" });
      longest = Math.max(longest, stepsOf(evidence).length);
    }
  }
  expect(longest).toBeGreaterThan(10_000);
});

test("refuses a malformed tree with its cause", () => {
  const graph = completeMultipartite(3, 3);
  const { evidence } = treesOf(runStage(eqdsatur, graph, { colors: 3, certify: true }))[0];
  const reason = (steps) => check(graph, 3, { ...evidence, steps: pack(steps) }).reason;
  expect(reason(stepsOf(evidence))).toBeUndefined();
  expect(reason([0])).toMatch(/step 1 ends a case that is not shown/);
  expect(reason([...stepsOf(evidence), 0])).toMatch(/after the end/);
  expect(reason([1])).toMatch(/ends too soon/);
  expect(reason([19])).toMatch(/a step is 19/);
  expect(reason(Array(7).fill(1))).toMatch(/more suppositions/);
  expect(check(graph, 3, { ...evidence, vertices: [0] }).reason).toMatch(/each vertex once/);
  const edgeless = completeMultipartite(6);
  expect(check(edgeless, 2, { vertices: [0, 1, 2, 3, 4, 5], steps: pack([-1, -3, 0]) }).reason).toMatch(
    /overlooks a choice for "1"/,
  );
  const late = { ...claimOf(graph, { from: 3, to: 3 }), isOutOfTime: () => true };
  expect(checkColoringTree(late, evidence).outcome).toBe("out-of-time");
});
