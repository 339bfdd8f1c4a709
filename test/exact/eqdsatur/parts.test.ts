import { expect, test, vi } from "vitest";
import { packPiece } from "../../../core/certificates/pieces.js";
import { byFallingDegree } from "../../../core/degree-order.js";
import { areAdjacent } from "../../../core/graph.js";
import { FixedCountSearch } from "../../../exact/eqdsatur/fixed-count-search.js";
import { distinctColors, planOf } from "../../../exact/eqdsatur/paths.js";
import { eqdsatur } from "../../../exact/eqdsatur/stage.js";
import { checkColoringTree } from "../../../src/verify/coloring-tree.js";
import { isEquitableColoring } from "../../support/brute-force.js";
import { graphOf, randomGraph, star } from "../../support/graphs.js";
import { decideInParts } from "../../support/in-parts.js";
import { claimOf, finish, runStage } from "../../support/run-stage.js";

/** Twins make classes interchangeable. */
function doubled(graph) {
  return graphOf(2 * graph.vertexCount, (u, v) => u >> 1 !== v >> 1 && areAdjacent(graph, u >> 1, v >> 1));
}

/** So that a small tree is split at every few nodes. */
function pauseAfter(work) {
  const { advance } = FixedCountSearch.prototype;
  FixedCountSearch.prototype.advance = function () {
    return advance.call(this, work);
  };
  return () => (FixedCountSearch.prototype.advance = advance);
}

test("split and unsplit searches agree for every count, though parts are dropped and repeated", () => {
  const split = { colorable: 0, refuted: 0 };
  for (let seed = 0; seed < 42; seed++) {
    const density = 0.3 + (seed % 5) / 10;
    const graph = [
      () => randomGraph(30 + (seed % 7), density, seed),
      () => doubled(randomGraph(14 + (seed % 4), density, seed)),
    ][seed % 3 === 2 ? 1 : 0]();
    const parameters = seed % 2 ? {} : { "listing-budget": 0 };
    // Far above the optimum any branch has a colouring, so only the first graphs go there.
    for (let colors = 1, colorable = 0; colors <= graph.vertexCount && (seed < 2 || colorable < 1); colors++) {
      const { known } = runStage(eqdsatur, graph, { colors, parameters });
      if (known.answer) colorable++;
      const resume = pauseAfter(0.002);
      const { coloring, answers } = decideInParts(eqdsatur, graph, colors, { parameters, mishaps: 0.2 });
      resume();
      const found = coloring !== undefined && coloring.colorCount === colors && isEquitableColoring(graph, coloring);
      expect([known.isSettled, found], `seed ${seed}, ${colors} colours`).toEqual([true, known.answer !== undefined]);
      if (answers.length > 1) split[found ? "colorable" : "refuted"]++;
    }
  }
  expect(Math.min(split.colorable, split.refuted)).toBeGreaterThanOrEqual(15);
});

test("the pieces of a recorded tree join into a certificate", () => {
  // Every search then seems to have stood the trial of its record.
  const { start } = FixedCountSearch.prototype;
  const started = vi.spyOn(FixedCountSearch.prototype, "start").mockImplementation(function (plan) {
    const work = start.call(this, plan);
    this.work = 1e6;
    return work;
  });
  const progress = vi.spyOn(FixedCountSearch.prototype, "progress", "get").mockReturnValue(0.5);
  let split = 0;
  for (let seed = 0; seed < 30; seed++) {
    const density = 0.3 + (seed % 5) / 10;
    const graph = seed % 3 ? randomGraph(30 + (seed % 7), density, seed) : doubled(randomGraph(16, density, seed));
    const colors = runStage(eqdsatur, graph).known.lowerBound - 1;
    const resume = pauseAfter(0.002);
    const { piece, answers } = decideInParts(eqdsatur, graph, colors, { certify: true, mishaps: 0.2 });
    resume();
    const tree = { vertices: [...byFallingDegree(graph)], steps: finish(packPiece(piece)) };
    expect(checkColoringTree(claimOf(graph, { from: colors, to: colors }), tree)).toEqual({ outcome: "proved" });
    if (answers.length > 3) split++;
  }
  for (const spy of [started, progress]) spy.mockRestore();
  expect(split).toBeGreaterThan(10);
});

test("the parts together visit the nodes of the whole tree", () => {
  const graph = randomGraph(64, 0.5, 1);
  const parameters = { "listing-budget": 0 };
  const whole = decideInParts(
    {
      ...eqdsatur,
      *createSearch(context) {
        return Object.assign(yield* eqdsatur.createSearch(context), { shed: () => undefined });
      },
    },
    graph,
    10,
    { parameters },
  );
  const split = decideInParts(eqdsatur, graph, 10, { parameters });
  expect(split.answers.length).toBeGreaterThan(20);
  expect(split.statistics.nodes).toBe(whole.statistics.nodes);
});

test("of the classes with one size and the same uncoloured neighbours, a fork gives away one", () => {
  const graph = graphOf(7, (u, v) => Math.min(u, v) < 3 && Math.max(u, v) === (Math.min(u, v) < 2 ? 5 : 6));
  const fork = {
    moves: [
      [0, 0],
      [1, 1],
      [2, 2],
      [3, 3],
    ],
    vertex: 4,
  };
  expect(distinctColors(graph, { ...fork, tried: [0], untried: [1, 2, 3, 4] })).toEqual([2, 3, 4]);
  expect(distinctColors(graph, { ...fork, tried: [2], untried: [1, 0] })).toEqual([1]);
});

test.each([
  ["a conflict", [0, 0, 0, 1, 0]],
  ["a vertex twice", [0, 1, 0, 1, 0]],
  ["a vertex of another graph", [0, 9, 0]],
  ["a colour out of turn", [0, 1, 1]],
  ["too many colours", [0, 1, 0, 2, 1, 3, 2]],
  ["half a move", [0, 1]],
  ["a huge listing budget", [1e9, 1, 0]],
])("a path with %s is refused", (_name, path) => {
  expect(() => planOf(star(3), 2, path)).toThrow("the part");
});
