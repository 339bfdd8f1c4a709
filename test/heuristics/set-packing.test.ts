import { describe, expect, it } from "vitest";
import { classSizes } from "../../core/coloring.js";
import { areAdjacent } from "../../core/graph.js";
import { Random } from "../../core/random.js";
import { listSets, sizesInUse } from "../../core/stable-sets/set-list.js";
import { SetSearch } from "../../core/stable-sets/set-search.js";
import { Beliefs } from "../../heuristics/set-packing/beliefs.js";
import { decimate } from "../../heuristics/set-packing/decimation.js";
import { setPacking } from "../../heuristics/set-packing/stage.js";
import { fewestColors } from "../support/brute-force.js";
import { completeMultipartite, graphOf, plantedGraph, randomGraph, smallGraph } from "../support/graphs.js";
import { finish, runStage } from "../support/run-stage.js";

function packedClasses(graph, colorCount, seed = "1") {
  const { vertexCount } = graph;
  const sizes = sizesInUse(classSizes(vertexCount, colorCount));
  const list = finish(listSets(new SetSearch(graph), vertexCount, sizes, 1e6));
  const { colorOf } = finish(decimate(list, vertexCount, colorCount, new Random(seed)));
  const classes = Array.from({ length: colorCount }, (_, color) =>
    [...colorOf.keys()].filter((v) => colorOf[v] === color),
  );
  return classes.filter((members) => members.length > 0);
}

describe("beliefs about sets", () => {
  const settle = (beliefs) => {
    for (let i = 0; i < 60; i++) finish(beliefs.sweep());
  };

  it("are exact where the sets form no cycle", () => {
    const beliefs = new Beliefs(2, Uint16Array.of(0, 1, 1, 2, 2, 3), 3, new Float64Array(4).fill(1));
    settle(beliefs);
    // With prior odds x, the packings of a path of three sets weigh 1 + 3x + x², and an end set is in x + x² of that.
    const x = 3 * (4 / 8);
    expect(beliefs.bestChance).toBeCloseTo((x + x * x) / (1 + 3 * x + x * x), 5);
    expect(beliefs.expected).toBeCloseTo((3 * x + 2 * x * x) / (1 + 3 * x + x * x), 5);
  });

  it("top up their sample from the sets that are still possible", () => {
    const claims = new Float64Array(8).fill(1);
    const beliefs = new Beliefs(2, Uint16Array.of(0, 1, 0, 2, 0, 3, 4, 5, 1, 6), 2, claims);
    beliefs.sift(Uint8Array.of(1, 1, 0, 0, 0, 0, 0, 0));
    settle(beliefs);
    expect([beliefs.setCount, ...beliefs.likeliest]).toEqual([1, 4, 5]);
    expect([...claims.keys()].filter((v) => claims[v] > 1.001)).toEqual([4, 5]);
  });
});

describe("decimation", () => {
  it.each([50, 53, 58])("takes stable sets, and no more of a size than %i classes need", (colorCount) => {
    const graph = randomGraph(200, 0.85, 1);
    const { smallSize, smallCount, largeCount } = classSizes(200, colorCount);
    const classes = packedClasses(graph, colorCount);
    const countOf = (size) => classes.filter((members) => members.length === size).length;
    expect(countOf(smallSize)).toBeLessThanOrEqual(smallCount);
    expect(countOf(smallSize + 1)).toBeLessThanOrEqual(largeCount);
    expect(countOf(smallSize) + countOf(smallSize + 1)).toBe(classes.length);
    expect(classes.length).toBeGreaterThanOrEqual(colorCount - 4);
    expect(classes.filter((members) => members.some((u) => members.some((v) => areAdjacent(graph, u, v))))).toEqual([]);
  });

  it("finds the planted classes among the other sets", () => {
    expect(packedClasses(plantedGraph(400, 100, 0.91, 1), 100)).toHaveLength(100);
  });

  it("packs differently for each seed", () => {
    const graph = randomGraph(200, 0.85, 1);
    expect(packedClasses(graph, 53, "1")).not.toEqual(packedClasses(graph, 53, "2"));
  });
});

describe("the stage", () => {
  it("reaches the optimum of small graphs, and rules nothing out", () => {
    for (let seed = 0; seed < 20; seed++) {
      const graph = smallGraph(seed);
      const { known, refutations } = runStage(setPacking, graph, { work: 100_000 });
      expect([known.best.colorCount, refutations]).toEqual([fewestColors(graph), []]);
    }
  });

  it("keeps working on a count that has no sets of its sizes", () => {
    const { known, report } = runStage(setPacking, completeMultipartite(3, 3, 3, 3), { colors: 3, work: 20_000 });
    expect([known.best.colorCount, report.state]).toEqual([12, "running"]);
  });

  it("waits where the classes are too large to list", () => {
    const { report } = runStage(setPacking, randomGraph(200, 0.1, 1), { colors: 8 });
    expect([report.state, report.statistics.packings]).toEqual(["waiting", 0]);
  });

  it("steps aside on a large graph", () => {
    const edgeless = graphOf(5000, () => false);
    expect(runStage(setPacking, edgeless).report.note).toMatch(/up to 4096 vertices/);
  });
});
