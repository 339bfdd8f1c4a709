import { describe, expect, test } from "vitest";
import { GraphBuilder } from "../../../core/graph-builder.js";
import { Random } from "../../../core/random.js";
import { OptionError } from "../../../src/base/errors.js";
import {
  geometricGraph,
  kneserGraph,
  multipartiteGraph,
  mycielskiGraph,
  plantedGraph,
  queenGraph,
  randomGraph,
} from "../../../src/generate/index.js";
import { fewestColors, isColorable } from "../../support/brute-force.js";
import { completeMultipartite, graphOf } from "../../support/graphs.js";

/** Fails on a loop, a repeated edge or a vertex out of range. */
function build(generated) {
  const edges = [...generated.edges()];
  const builder = new GraphBuilder();
  for (const [u, v] of edges) builder.addEdge(u, v);
  expect(edges.flat().every((v) => Number.isInteger(v) && v >= 0 && v < generated.vertexCount)).toBe(true);
  const graph = builder.build(generated.vertexCount);
  expect(graph.edgeCount).toBe(edges.length);
  return graph;
}

describe("the seeded families", () => {
  test.each([
    ["random", (seed) => randomGraph(40, 0.3, seed)],
    ["geometric", (seed) => geometricGraph(40, 0.3, seed)],
    ["planted", (seed) => plantedGraph(40, 6, 0.3, seed)],
  ])("%s depends on its seed and on nothing else", (_, make) => {
    const first = make(1);
    expect(build(first)).toEqual(build(first));
    expect(build(make(1))).toEqual(build(first));
    expect(build(make(2))).not.toEqual(build(first));
  });

  test("a random graph holds each pair with the given probability", () => {
    const counts = new Map();
    for (let seed = 0; seed < 2000; seed++) {
      for (const edge of randomGraph(5, 0.3, seed).edges()) counts.set(`${edge}`, (counts.get(`${edge}`) ?? 0) + 1);
    }
    expect(counts.size).toBe(10);
    for (const count of counts.values()) expect(Math.abs(count - 600)).toBeLessThan(80);
    expect([0, 1e-320, 1].map((p) => build(randomGraph(9, p, 1)).edgeCount)).toEqual([0, 0, 36]);
  });

  test.each([0, 0.03, 0.25, 0.7, 2])("the grid finds exactly the pairs within %d", (radius) => {
    const random = new Random("4/geometric");
    const points = Array.from({ length: 80 }, () => [random.fraction(), random.fraction()]);
    const distance = (u, v) => Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]);
    expect(build(geometricGraph(80, radius, 4))).toEqual(graphOf(80, (u, v) => distance(u, v) <= radius));
  });

  test("a planted graph has its colouring", () => {
    for (let colors = 1; colors <= 11; colors++) {
      expect(fewestColors(build(plantedGraph(11, colors, 1, colors)))).toBe(colors);
      expect(isColorable(build(plantedGraph(11, colors, 0.7, colors)), colors)).toBe(true);
    }
  });

  test.each([
    ["random", () => randomGraph(1e6, 2e-7, 1), 100_000],
    ["planted", () => plantedGraph(1e6, 2, 4e-7, 1), 100_000],
    ["geometric", () => geometricGraph(1e6, 2.5e-4, 1), 98_150],
  ])("a sparse %s graph may have a million vertices", (_, make, expected) => {
    expect(Math.abs([...make().edges()].length - expected)).toBeLessThan(1500);
  });
});

describe("the fixed families", () => {
  test.each([
    [1, 1],
    [5, 5],
    [3, 7],
    [6, 2],
  ])("queen %i by %i", (rows, columns) => {
    const attacks = (u, v) => {
      const [down, across] = [Math.floor(v / columns) - Math.floor(u / columns), (v % columns) - (u % columns)];
      return down === 0 || across === 0 || down === Math.abs(across);
    };
    expect(build(queenGraph(rows, columns))).toEqual(graphOf(rows * columns, attacks));
  });

  test.each([
    [1, 1],
    [4, 1],
    [5, 2],
    [5, 3],
    [6, 3],
    [9, 4],
  ])("Kneser %i %i", (n, k) => {
    const masks = Array.from({ length: 2 ** n }, (_, mask) => mask);
    const subsets = masks.filter((mask) => mask.toString(2).replaceAll("0", "").length === k);
    expect(build(kneserGraph(n, k))).toEqual(graphOf(subsets.length, (u, v) => (subsets[u] & subsets[v]) === 0));
  });

  test("Mycielski graphs have the sizes of their DIMACS namesakes", () => {
    const graphs = [3, 5, 7].map((order) => build(mycielskiGraph(order)));
    expect(graphs.map(({ vertexCount }) => vertexCount)).toEqual([11, 47, 191]);
    expect(graphs.map(({ edgeCount }) => edgeCount)).toEqual([20, 236, 2360]);
    expect(fewestColors(graphs[0])).toBe(4);
  });

  test("complete multipartite", () => {
    expect(build(multipartiteGraph([3, 1, 4]))).toEqual(completeMultipartite(3, 1, 4));
  });
});

test.each([
  [() => randomGraph(2e9, 0, 1), /vertices/],
  [() => randomGraph(1e6, 0.5, 1), /edges/],
  [() => randomGraph(10, 50, 1), /probability/],
  [() => geometricGraph(1e6, 0.1, 1), /edges/],
  [() => geometricGraph(10, -1, 1), /radius/],
  [() => plantedGraph(3, 4, 0.5, 1), /4 colours/],
  [() => queenGraph(1000, 1000), /edges/],
  [() => mycielskiGraph(18), /edges/],
  [() => mycielskiGraph(5000), /vertices/],
  [() => kneserGraph(1e15, 1e14), /vertices/],
  [() => kneserGraph(2, 3), /no subsets/],
  [() => multipartiteGraph([1e5, 1e5]), /edges/],
])("%s is refused", (make, cause) => {
  expect(make).toThrow(OptionError);
  expect(make).toThrow(cause);
});
