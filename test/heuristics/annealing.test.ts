import { describe, expect, it } from "vitest";
import { neighborsOf } from "../../core/graph.js";
import { Random } from "../../core/random.js";
import { Annealer } from "../../heuristics/annealing/annealer.js";
import { loadKernel } from "../../heuristics/annealing/kernel.js";
import { resize } from "../../heuristics/annealing/resize.js";
import { annealing } from "../../heuristics/annealing/stage.js";
import { Thermostat } from "../../heuristics/annealing/thermostat.js";
import { UNCOLORED } from "../../heuristics/partial/warm-start.js";
import { fewestColors } from "../support/brute-force.js";
import { completeMultipartite, graphOf, plantedGraph, randomGraph, smallGraph, star } from "../support/graphs.js";
import { finish, runStage } from "../support/run-stage.js";

function expectTablesToMatch(graph, annealer) {
  const { kernel } = annealer;
  const { colorCount, colorOf } = annealer.snapshot();
  const sizes = Array(colorCount).fill(0);
  for (const color of colorOf) if (color !== UNCOLORED) sizes[color]++;
  const smallSize = Math.floor(graph.vertexCount / colorCount);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(smallSize + 1);
  expect(kernel.deficit.value).toBe(sizes.reduce((sum, size) => sum + Math.max(smallSize - size, 0), 0));
  const uncolored = Array.from({ length: kernel.uncoloredCount() }, (_, i) => kernel.uncoloredAt(i));
  expect(uncolored.sort((u, v) => u - v)).toEqual([...colorOf.keys()].filter((v) => colorOf[v] === UNCOLORED));

  let wrong = 0;
  let largest = 0;
  for (let v = 0; v < graph.vertexCount; v++) {
    const counts = Array(colorCount).fill(0);
    for (const u of [v, ...neighborsOf(graph, v)]) if (colorOf[u] !== UNCOLORED) counts[colorOf[u]]++;
    if (colorOf[v] !== UNCOLORED && counts[colorOf[v]] !== 1) wrong++;
    if (counts.some((count, color) => count !== kernel.neighborCount(v, color))) wrong++;
    if (counts.filter((count) => count <= 1).length !== kernel.optionCount(v)) wrong++;
    largest = Math.max(largest, ...counts);
  }
  expect(wrong).toBe(0);
  return largest;
}

describe("the annealing kernel", () => {
  const noise = new Random("hubs");
  const withHubs = graphOf(900, (u) => noise.fraction() < (u < 5 ? 0.97 : 0.003));

  it.each([
    { name: "2-bit counters", graph: randomGraph(130, 0.98, 1), counts: [70, 66], reach: 2 },
    { name: "4-bit counters", graph: randomGraph(256, 0.5, 2), counts: [25, 22, 27], reach: 8 },
    { name: "counters past one byte", graph: withHubs, counts: [3, 2], reach: 256 },
  ])("keeps its tables equal to recomputed ones, with $name", ({ graph, counts, reach }) => {
    const random = new Random("tables");
    const annealer = new Annealer(graph, finish(loadKernel(graph, random)), random);
    let state = { colorCount: counts[0], colorOf: new Int32Array(graph.vertexCount).fill(UNCOLORED) };
    let largest = 0;
    for (const colorCount of counts) {
      finish(annealer.startFrom(state, colorCount));
      for (const heat of [0.3, 0.02, 0]) {
        for (let i = 0; i < 5; i++) annealer.step(heat);
        largest = Math.max(largest, expectTablesToMatch(graph, annealer));
        expect(annealer.snapshot().colorOf).not.toEqual(state.colorOf);
      }
      state = annealer.snapshot();
    }
    expect(largest).toBeGreaterThanOrEqual(reach);
  });
});

describe("the thermostat", () => {
  it.each([0.01, 0.025])("settles just below a freezing point of %f", (point) => {
    const thermostat = new Thermostat();
    for (let i = 0; i < 20; i++) thermostat.observe(1 / (1 + (point / thermostat.heat) ** 4));
    expect(thermostat.heat / point).toSatisfy((ratio) => ratio > 0.7 && ratio < 1);
  });

  it("does not freeze a search that stays molten", () => {
    const thermostat = new Thermostat();
    for (let i = 0; i < 100; i++) thermostat.observe(1);
    expect(thermostat.heat).toBeGreaterThan(0.005);
  });
});

describe("resizing a state", () => {
  // 60 vertices: twelve classes of four, a class of two, seven single vertices and three uncoloured.
  const colorOf = Int32Array.from({ length: 60 }, (_, v) => (v < 50 ? v >> 2 : v < 57 ? v - 37 : UNCOLORED));
  const weights = Float32Array.from(colorOf, (_, v) => v % 4);
  const leftOut = (colorCount) => {
    const resized = resize({ colorCount: 20, colorOf }, colorCount, weights);
    return [...resized.keys()].filter((v) => resized[v] === UNCOLORED && colorOf[v] !== UNCOLORED);
  };

  it("dissolves the smallest class, and keeps more large ones than the count needs", () => {
    expect(leftOut(19)).toEqual([56]);
  });

  it("trims the lightest member from each class that is now too large", () => {
    expect(leftOut(21)).toEqual(Array.from({ length: 12 }, (_, color) => 4 * color));
  });

  it("leaves a distant count to the greedy start", () => {
    expect(resize({ colorCount: 20, colorOf }, 15, weights)).toBeUndefined();
  });
});

describe("the annealing stage", () => {
  it.each([
    [150, 15, 0.5],
    [200, 6, 0.15],
    [203, 45, 0.9],
  ])("finds a planted colouring of %i vertices in %i classes", (n, k, density) => {
    const { known } = runStage(annealing, plantedGraph(n, k, density, 1), { colors: k, work: 2e6 });
    expect(known.answer?.colorCount).toBe(k);
  });

  it("finds a planted colouring far below where a descent stalls", () => {
    expect(runStage(annealing, plantedGraph(400, 20, 0.5, 1), { work: 1e6 }).known.best.colorCount).toBe(20);
  });

  it("descends from singletons past the counts at which all classes must be large", () => {
    const { known } = runStage(annealing, randomGraph(600, 0.9, 1), { work: 5e5 });
    expect(known.best.colorCount).toBeLessThan(160);
  });

  it("skips an impossible count", () => {
    expect(runStage(annealing, completeMultipartite(9, 9), { work: 1e5 }).known.best.colorCount).toBe(2);
  });

  it("finds the optimum of small odd graphs", () => {
    const graphs = [star(0, 1), star(7), star(3, 1), graphOf(6, () => true), graphOf(7, () => false)];
    for (let seed = 0; seed < 100; seed++) graphs.push(smallGraph(seed, 10));
    for (const graph of graphs) {
      const { known, refutations } = runStage(annealing, graph, { work: 1e4 });
      expect([known.best.colorCount, refutations]).toEqual([fewestColors(graph), []]);
    }
  });

  it("reaches a count above that of the best colouring", () => {
    const colorOf = Int32Array.from({ length: 12 }, (_, v) => (v < 6 ? 0 : 1));
    const given = [{ type: "coloring", coloring: { colorCount: 2, colorOf } }];
    expect(runStage(annealing, completeMultipartite(6, 6), { colors: 4, given }).known.answer?.colorCount).toBe(4);
  });

  it("repeats exactly, and depends on the seed", () => {
    const [first, again, other] = [1, 1, 2].map(
      (seed) => runStage(annealing, randomGraph(100, 0.5, 3), { work: 3e4, seed }).known.best.colorOf,
    );
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  it("lowers its priority when it gets nowhere", () => {
    expect(runStage(annealing, randomGraph(25, 0.5, 4), { work: 5e5 }).report.priority).toBeLessThan(1);
  });

  it("steps aside on a graph too large for its matrix", () => {
    expect(runStage(annealing, star(20_000)).report.note).toMatch(/up to 12000 vertices/);
  });
});
