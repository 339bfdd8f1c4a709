import { expect, test } from "vitest";
import { areAdjacent, neighborsOf } from "../../core/graph.js";
import { Random } from "../../core/random.js";
import { denseCore } from "../../exact/dense-core/stage.js";
import { checkColoringTree } from "../../src/verify/coloring-tree.js";
import { graphOf, randomGraph, smallGraph } from "../support/graphs.js";
import { shuffledGraph } from "../support/large-graphs.js";
import { claimOf, runStage } from "../support/run-stage.js";

function hasOrdinaryColoring(graph, k, colorOf = []) {
  const v = colorOf.length;
  if (v === graph.vertexCount) return true;
  for (let color = 0; color < Math.min(k, Math.max(-1, ...colorOf) + 2); color++) {
    if (neighborsOf(graph, v).some((u) => colorOf[u] === color)) continue;
    if (hasOrdinaryColoring(graph, k, [...colorOf, color])) return true;
  }
  return false;
}

const padded = (graph) => graphOf(2 * graph.vertexCount, (u, v) => v < graph.vertexCount && areAdjacent(graph, u, v));

test("where a graph fills half of the vertices, exactly the counts below its chromatic number are ruled out", () => {
  let refuted = 0;
  for (let seed = 0; seed < 200; seed++) {
    const graph = seed % 2 ? smallGraph(seed) : randomGraph(16, (seed % 9) / 10 + 0.1, seed);
    for (let colors = 1; colors <= graph.vertexCount; colors++) {
      const isRefuted = runStage(denseCore, padded(graph), { colors }).known.isRuledOut(colors);
      expect(isRefuted, `seed ${seed}, ${colors} colours`).toBe(!hasOrdinaryColoring(graph, colors));
      if (!isRefuted) break;
      refuted++;
    }
  }
  expect(refuted).toBeGreaterThan(500);
});

test("its tree is a certificate, which fails once enough edges are gone for an ordinary colouring", () => {
  const random = new Random("thinning");
  let checked = 0;
  for (let seed = 0; seed < 24; seed++) {
    const graph = randomGraph(10, (seed % 7) / 10 + 0.2, seed);
    for (const step of runStage(denseCore, padded(graph), { certify: true }).refutations) {
      const outcomeOn = (target) => checkColoringTree(claimOf(padded(target), step), step.evidence).outcome;
      expect(outcomeOn(graph), `seed ${seed}`).toBe("proved");
      const gone = new Set();
      let thinned = graph;
      while (!hasOrdinaryColoring(thinned, step.to)) {
        gone.add(`${random.below(10)} ${random.below(10)}`);
        thinned = graphOf(10, (u, v) => areAdjacent(graph, u, v) && !gone.has(`${u} ${v}`));
      }
      expect(outcomeOn(thinned), `seed ${seed}`).toBe("false");
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(50);
});

test("it finds the bound of a dense spot among many easy vertices", () => {
  // The complement of a cycle of 21 has no clique above 10, and needs 11 colours.
  const graph = shuffledGraph(20_000, 1, (link, random) => {
    for (let v = 0; v < 21; v++) for (let u = 0; u < v - 1; u++) if (v - u < 20) link(u, v);
    for (let v = 21; v < 20_000; v++) for (let edge = 0; edge < 3; edge++) link(v, random.below(v));
  });
  const { known, report } = runStage(denseCore, graph);
  expect([known.lowerBound, report.state]).toEqual([11, "finished"]);
});
