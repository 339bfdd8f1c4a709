import { expect, test } from "vitest";
import { GraphBuilder } from "../../../core/graph-builder.js";
import { weightedTabu } from "../../../heuristics/weighted-tabu/stage.js";
import { fewestColors, isColorable } from "../../support/brute-force.js";
import { completeMultipartite, plantedGraph, randomGraph, smallGraph, star } from "../../support/graphs.js";
import { runStage } from "../../support/run-stage.js";

const noneBelow = (k) => ({
  type: "refutation",
  from: 1,
  to: k - 1,
  evidence: { kind: "search", description: "given" },
});

test("it reaches the optimum of small odd graphs, and refutes nothing", () => {
  for (let seed = 0; seed < 100; seed++) {
    const graph = smallGraph(seed);
    const { known, refutations } = runStage(weightedTabu, graph, { work: 5000, seed });
    expect(known.answer.colorCount, `seed ${seed}`).toBe(fewestColors(graph));
    expect(refutations).toEqual([]);
  }
});

test.each(["auto", "weighted", "plain"])("mode %s finds every colour count that is possible", (mode) => {
  const cases = { true: 0, false: 0 };
  for (let seed = 0; seed < 28; seed++) {
    const graph = smallGraph(seed);
    for (let colors = 1; colors < graph.vertexCount; colors++) {
      const possible = isColorable(graph, colors);
      const { known } = runStage(weightedTabu, graph, { colors, work: possible ? 1e5 : 500, parameters: { mode } });
      expect(known.answer !== undefined, `seed ${seed}, ${colors} colours`).toBe(possible);
      cases[possible]++;
    }
  }
  expect(Math.min(cases.true, cases.false)).toBeGreaterThan(50);
});

test("it finds a fixed count above or below that of the best colouring", () => {
  const graph = plantedGraph(120, 8, 0.3, 1);
  const given = [{ type: "coloring", coloring: runStage(weightedTabu, graph, { colors: 12 }).known.answer }];
  for (const colors of [8, 11, 13, 70]) {
    expect(runStage(weightedTabu, graph, { colors, given }).known.answer?.colorCount).toBe(colors);
  }
});

test("it skips over impossible counts", () => {
  const { known } = runStage(weightedTabu, completeMultipartite(21, 21, 21), { work: 2e5, given: [noneBelow(2)] });
  expect(known.answer.colorCount).toBe(3);
});

test("it copes with huge classes and with very many", () => {
  const side = 200;
  const builder = new GraphBuilder();
  for (let v = 0; v < side * side; v++) {
    if ((v + 1) % side > 0) builder.addEdge(v, v + 1);
    if (v >= side) builder.addEdge(v, v - side);
  }
  expect(runStage(weightedTabu, builder.build(side * side), { colors: 3, work: 5e6 }).known.answer?.colorCount).toBe(3);
  expect(runStage(weightedTabu, star(40_000), { colors: 20_001 }).known.answer?.colorCount).toBe(20_001);
});

test("a seed and a work limit fix the result", () => {
  const run = (seed) => runStage(weightedTabu, randomGraph(80, 0.5, 1), { work: 30_000, seed }).known.answer;
  expect(run(1)).toEqual(run(1));
  expect(run(1)).not.toEqual(run(2));
});
