import { describe, expect, it } from "vitest";
import { encodeColoring } from "../../exact/clause-learning/coloring-model.js";
import { chromaticCore } from "../../exact/chromatic-core/stage.js";
import { GraphBuilder, inducedSubgraph } from "../../core/graph-builder.js";
import { neighborsOf } from "../../core/graph.js";
import { Random } from "../../core/random.js";
import { checkCombinatorial } from "../../src/verify/combinatorial.js";
import { hasOrdinaryColoring } from "../support/brute-force.js";
import { tower } from "../support/cones.js";
import { graphOf, plantedGraph, randomGraph, smallGraph } from "../support/graphs.js";
import { claimOf, runStage } from "../support/run-stage.js";

function* solve(graph, k, statistics) {
  const model = yield* encodeColoring({ graph, k, clique: [], statistics });
  return model !== "refuted" && (yield* model.placement.formula.isSatisfiable());
}

function isSatisfiable(graph, k, statistics) {
  const steps = solve(graph, k, statistics);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

const isByClauses = ({ kind }) => kind === "search" || kind === "clauses";

function expectCertificatesToCheck(graph, refutations) {
  const certified = refutations.filter(({ evidence }) => !isByClauses(evidence));
  for (const step of certified) expect(checkCombinatorial(claimOf(graph, step), step.evidence).outcome).toBe("proved");
  return certified.length;
}

describe("chromatic-core", () => {
  it("rules out exactly the counts that have no ordinary colouring", () => {
    let certified = 0;
    let searched = 0;
    for (let seed = 0; seed < 90; seed++) {
      const graph = seed % 4 ? smallGraph(seed) : randomGraph(26, 0.15 + (seed % 9) / 18, seed);
      for (let colors = 1; colors < graph.vertexCount; colors++) {
        const { known, refutations } = runStage(chromaticCore, graph, { colors });
        expect(known.isRuledOut(colors)).toBe(!hasOrdinaryColoring(graph, colors));
        certified += expectCertificatesToCheck(graph, refutations);
        searched += refutations.filter(({ evidence }) => isByClauses(evidence)).length;
      }
    }
    expect(certified).toBeGreaterThan(200);
    expect(searched).toBeGreaterThan(5);
  });

  it.each([[[2, 2, 2, 2, 2]], [[3, 3, 3, 3]], [[5, 1, 4, 2]]])("certifies shuffled cones of %j layers", (layers) => {
    const plain = tower(...layers);
    const graph = inducedSubgraph(plain, new Random("shuffle").shuffle([...Array(plain.vertexCount).keys()]));
    const { known, refutations } = runStage(chromaticCore, graph, { work: 60_000 });
    expect(known.lowerBound).toBe(2 + layers.length);
    expect(expectCertificatesToCheck(graph, refutations)).toBe(refutations.length);
  });

  it("finds a long odd cycle behind many bipartite components in linear work", () => {
    const builder = new GraphBuilder();
    for (let v = 0; v < 40_000; v += 2) builder.addEdge(v, v + 1);
    for (let i = 0; i < 40_001; i++) builder.addEdge(40_000 + i, 40_000 + ((i + 1) % 40_001));
    const graph = builder.build(80_001);
    const { known, refutations } = runStage(chromaticCore, graph, { work: 100_000 });
    expect(known.lowerBound).toBe(3);
    expect(expectCertificatesToCheck(graph, refutations)).toBe(2);
  });

  it("refutes a hard component behind a denser one that can be coloured", () => {
    const [dense, hard] = [plantedGraph(30, 4, 0.8, 1), randomGraph(60, 0.2, 1)];
    const adjacent = (part, u, v) => neighborsOf(part, u).includes(v);
    const graph = graphOf(90, (u, v) => (u < 30 ? adjacent(dense, u, v) : adjacent(hard, u - 30, v - 30)));
    expect(hasOrdinaryColoring(hard, 4)).toBe(false);
    expect(runStage(chromaticCore, graph, { colors: 4 }).known.isRuledOut(4)).toBe(true);
  });

  it("proves nothing from a search that was stopped, and claims little time on a dense graph", () => {
    const { refutations, report } = runStage(chromaticCore, randomGraph(150, 0.8, 1), { colors: 33, work: 300_000 });
    expect(refutations).toEqual([]);
    expect(report.priority).toBeLessThan(0.1);
  });
});

describe("clause learning", () => {
  it("agrees with backtracking on both sides of the threshold", () => {
    const answers = { true: 0, false: 0 };
    for (let seed = 0; seed < 80; seed++) {
      const [n, density, k] = [
        [70, 0.062, 3],
        [50, 0.165, 4],
        [40, 0.29, 5],
        [34, 0.43, 6],
      ][seed % 4];
      const graph = randomGraph(n, density, seed);
      const expected = hasOrdinaryColoring(graph, k);
      expect(isSatisfiable(graph, k, { conflicts: 0 })).toBe(expected);
      answers[expected]++;
    }
    expect(Math.min(answers.true, answers.false)).toBeGreaterThan(15);
  });

  it("keeps a planted colouring through restarts and clean-ups", () => {
    const conflicts = [1, 2, 3].map((seed) => {
      const statistics = { conflicts: 0 };
      expect(isSatisfiable(plantedGraph(115, 5, 0.15, seed), 5, statistics)).toBe(true);
      return statistics.conflicts;
    });
    expect(Math.max(...conflicts)).toBeGreaterThan(2500);
  });
});
