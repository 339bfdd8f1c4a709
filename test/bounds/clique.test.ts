import { describe, expect, it } from "vitest";
import { SubgraphSearch } from "../../bounds/clique-search/subgraph-search.js";
import { clique } from "../../bounds/clique/stage.js";
import { areAdjacent } from "../../core/graph.js";
import { Random } from "../../core/random.js";
import { graphOf, randomGraph, smallGraph, star } from "../support/graphs.js";
import { finish, runStage } from "../support/run-stage.js";

const verticesOf = (graph) => Array.from({ length: graph.vertexCount }, (_, v) => v);
const allPairs = (set, related) => set.every((u, i) => set.slice(0, i).every((v) => u !== v && related(u, v)));

function largestSet(candidates, related) {
  const sizeFrom = (v, i) =>
    1 +
    largestSet(
      candidates.slice(0, i).filter((u) => related(u, v)),
      related,
    );
  return Math.max(0, ...candidates.map(sizeFrom));
}

describe("subgraph search", () => {
  it.each(["clique", "stable set"])("finds a largest %s and none larger", (shape) => {
    for (let seed = 0; seed < 120; seed++) {
      const [n, share] = seed % 10 ? [20 + (seed % 17), 0.3 + (seed % 5) / 10] : [140 + 2 * seed, 0.2];
      const graph = randomGraph(n, shape === "clique" ? share : 1 - share, seed);
      const related = (u, v) => areAdjacent(graph, u, v) === (shape === "clique");
      const vertices = verticesOf(graph).filter((v) => v % 9 !== 4);
      const size = largestSet(vertices, related);
      const search = new SubgraphSearch(graph, vertices.length);
      expect(finish(search.find(shape, vertices, size + 1))).toBeUndefined();
      const found = finish(search.find(shape, vertices, size));
      expect(found).toHaveLength(size);
      expect(allPairs(found, related) && found.every((v) => vertices.includes(v))).toBe(true);
    }
  });

  it.each([
    [400, 0.25, 5],
    [150, 0.5, 8],
    [34, 0.85, 10],
  ])("visits every clique once, and forecasts the search, in G(%i, %f)", (n, share, size) => {
    const graph = randomGraph(n, share, 1);
    const countAmong = (candidates, missing) => {
      if (missing === 1 || candidates.length < missing) return missing === 1 ? candidates.length : 0;
      const before = (v, i) => candidates.slice(0, i).filter((u) => areAdjacent(graph, u, v));
      return candidates.reduce((sum, v, i) => sum + countAmong(before(v, i), missing - 1), 0);
    };
    const search = new SubgraphSearch(graph, n);
    const sets = [];
    const visit = search.visit("clique", verticesOf(graph), size, (set) => sets.push([...set.toSorted()]));
    const work = [...visit].reduce((sum, piece) => sum + piece);
    expect(sets.length).toBeGreaterThan(1000);
    expect(sets.length).toBe(countAmong(verticesOf(graph), size));
    expect(new Set(sets.map(String)).size).toBe(sets.length);
    expect(sets.every((set) => allPairs(set, (u, v) => areAdjacent(graph, u, v)))).toBe(true);
    const [forecast] = finish(search.forecast("clique", verticesOf(graph), [size], new Random("probes")));
    expect(Math.abs(Math.log10(forecast.work / work))).toBeLessThan(1);
  });
});

describe("clique", () => {
  it("ends with a maximum clique", () => {
    for (let seed = 0; seed < 200; seed++) {
      const graph = seed % 2 ? smallGraph(seed) : randomGraph(40, 0.1 + (seed % 7) / 12, seed);
      const adjacent = (u, v) => areAdjacent(graph, u, v);
      const { known } = runStage(clique, graph);
      expect(known.lowerBound).toBe(largestSet(verticesOf(graph), adjacent));
      expect(allPairs(known.clique, adjacent)).toBe(true);
      expect(known.clique).toHaveLength(graph.vertexCount > 1 ? known.lowerBound : 0);
    }
  });

  it("finds a clique of low degrees beside a dense bipartite part and a hub", () => {
    const graph = graphOf(400, (u, v) => (u < 6 ? v < 6 || u === 0 : (u + v) % 2 === 1));
    const { known, report } = runStage(clique, graph);
    expect(known.clique.toSorted()).toEqual([0, 1, 2, 3, 4, 5]);
    expect(report.statistics.provedMaximum).toBe(1);
  });

  it("takes linear work on a huge star", () => {
    const { known, report } = runStage(clique, star(100_000), { work: 200_000 });
    expect(report.state).toBe("finished");
    expect(known.lowerBound).toBe(2);
  });
});
